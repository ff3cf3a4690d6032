#include <fmt/format.h>
#include <zlib.h>

#include <cstdlib>
#include <fstream>

#include "readings.hpp"
#include "rounds.hpp"
#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/formats.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/proofs/certificate.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/io/tables/weights_file.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs {
namespace {

std::string name_of(Vertex v) {
  return "v" + std::to_string(1000 + v);
}

std::string gzipped(const std::string& text) {
  const ScratchDirectory scratch;
  gzFile file = gzopen((scratch / "packed").c_str(), "wb");
  gzwrite(file, text.data(), static_cast<unsigned>(text.size()));
  gzclose(file);
  std::ifstream packed(scratch / "packed", std::ios::binary);
  return {std::istreambuf_iterator<char>(packed), {}};
}

// One line for each arc, in a random order.
template <class Line>
std::string extreme_vertex(const Digraph& digraph, Random& random, const Line& line) {
  std::string text;
  for (const Vertex u : random.permutation(digraph.order())) {
    for (const Vertex v : digraph.out(u)) text += line(u, v) + "\n";
  }
  return text;
}

std::vector<std::string> named_forms(const Digraph& digraph, Random& random) {
  std::string ballots = "# NUMBER ALTERNATIVES: " + std::to_string(digraph.order()) + "\n";
  std::string old_ballots = std::to_string(digraph.order()) + "\n";
  std::string header;
  std::string rows;
  for (Vertex u = 0; u < digraph.order(); ++u) {
    ballots += "# ALTERNATIVE NAME " + std::to_string(u + 1) + ": " + name_of(u) + "\n";
    old_ballots += std::to_string(u + 1) + "," + name_of(u) + "\n";
    header += ";" + name_of(u);
    rows += "\n" + name_of(u);
    for (Vertex v = 0; v < digraph.order(); ++v)
      rows += u == v ? ";x" : digraph.has_arc(u, v) ? ";3" : ";2";
  }
  const auto joined = [&](const char* between, const char* after) {
    return extreme_vertex(digraph, random, [&](Vertex u, Vertex v) {
      return name_of(u) + between + name_of(v) + after;
    });
  };
  const auto vote = [](const char* count) {
    return [count](Vertex u, Vertex v) {
      return count + std::to_string(u + 1) + "," + std::to_string(v + 1);
    };
  };
  const std::string records = extreme_vertex(digraph, random, [](Vertex u, Vertex v) {
    return R"({"winner": ")" + name_of(u) + R"(", "loser": ")" + name_of(v) + "\"}";
  });
  old_ballots += fmt::format("{0},{0},{1}\n", 2 * digraph.arc_count(), digraph.arc_count());
  return {header + rows,
          joined(",", ""),
          "home\taway\tscore\n" + joined("\t", "\t3-1"),
          "# who beat whom\n" + joined(" ", " 3"),
          records,
          gzipped(records),
          "digraph {\n" + joined(" -> ", ";") + "}",
          "strict digraph { node [label=<x>]\n" + joined(":n -> { ", " } [dir=forward]") + "}",
          ballots + extreme_vertex(digraph, random, vote("2: ")),
          old_ballots + extreme_vertex(digraph, random, vote("2,"))};
}

Digraph sorted_by_name(const Instance& instance) {
  std::vector<Vertex> order = instance.digraph.vertices().members();
  std::ranges::sort(order, {}, [&](Vertex v) { return instance.names[v]; });
  return instance.digraph.induced(order);
}

std::string mutated(std::string text, Random& random) {
  static const std::vector<std::string> pieces = [] {
    std::vector<std::string> all{"->", "99999999999999999999", "1e999", "\xff\xfe", {'\0'}};
    for (const char c : std::string_view("\n\r,;\t\"{}:-#%&~ 01x[]()*+=/><\\\xff\xc3"))
      all.push_back({c});
    return all;
  }();
  for (std::uint64_t edits = 1 + random.below(4); edits > 0; --edits) {
    const std::size_t at = random.below(text.size() + 1);
    const std::string piece = random.chance(0.7)
                                  ? pieces[random.below(pieces.size())]
                                  : text.substr(random.below(text.size() + 1), random.below(20));
    text.replace(at, random.chance(0.05) ? text.size() : random.below(4), piece);
  }
  return text;
}

}  // namespace

TEST_CASE("every format gives back the digraph that was written") {
  Random random(24);
  for (const std::size_t order : {4U, 5U, 9U, 30U, 62U, 63U, 64U, 65U, 70U}) {
    const Digraph digraph = random_digraph(order, 0.4, order > 9 ? 0.3 : 0, random);
    const Tournament tournament = uniform_tournament(order, random);
    const Weights weights = random_weights(order, Weighting::uneven, random);
    CHECK(parse_instance(">>digraph6<<" + to_digraph6(digraph), "file").digraph == digraph);
    CHECK(parse_instance(to_upper(tournament), "file").digraph == tournament);
    const Instance pace = parse_instance(to_pace(digraph, weights), "file");
    CHECK((pace.digraph == digraph && pace.weights == weights));
    for (const std::string& text : named_forms(digraph, random)) {
      CAPTURE(text.substr(0, 40));
      CHECK(sorted_by_name(parse_instance(text, "file")) == digraph);
    }
  }
}

TEST_CASE("a long stream is read whole, and its errors have the right line") {
  const ScratchDirectory scratch;
  std::string text;
  for (int line = 0; line < 60000; ++line) text += "&D][WO?\n";
  write_file(scratch / "many", text + "&D][\n");
  int count = 0;
  CHECK_THROWS_WITH(read_instances(scratch / "many", {}, [&](const Instance&) { ++count; }),
                    Contains(":60001:"));
  CHECK(count == 60000);
}

TEST_CASE("a certificate gives back its answer, for its own input only") {
  Instance instance = read_instance(TFVS_SOURCE "/examples/league.csv");
  Instance unweighted = instance;
  read_weights(TFVS_SOURCE "/examples/league-weights.csv", instance);
  const Result result = solve(instance.digraph, instance.weights);
  const std::string text = format_certificate(instance, result, false);
  const Certificate certificate = parse_certificate(text, "file", instance);
  CHECK(certificate.removed == result.removed.members());
  CHECK(value_of(certificate.packing) == value_of(result.packing));
  CHECK_THROWS_AS(parse_certificate(text, "file", unweighted), ForeignCertificate);
  CHECK_THROWS_WITH(parse_certificate(R"({"format_version":2})", "file", instance),
                    Contains("format_version"));
}

// Under the sanitizers this is the fuzz run. TFVS_FUZZ_ROUNDS makes it longer.
TEST_CASE("damaged files are read or refused, and nothing else") {
  Random random(25);
  const Digraph digraph = random_digraph(5, 0.5, 0.2, random);
  std::vector<std::string> seeds = named_forms(digraph, random);
  seeds.insert(seeds.end(), {to_digraph6(digraph), to_pace(digraph, unit_weights(5)), "101101\n"});
  for (const char* name : {"league.csv", "teas.toi", "gestures.csv"}) {
    seeds.push_back(read_file(TFVS_SOURCE "/examples/" + std::string(name)));
  }
  for (const char* name : {"pajek.net",
                           "trivial.tgf",
                           "node-link.json",
                           "values.mtx",
                           "triangle.graphml",
                           "triangle.gml",
                           "adjacency-list.txt",
                           "latex.tex",
                           "tuples.txt",
                           "two-matrices.txt",
                           "signs.txt",
                           "sage-matrix.txt",
                           "order-first.txt",
                           "numbered-upper.txt",
                           "german-crosstable.csv",
                           "score-crosstable.csv",
                           "extra-time.csv",
                           "long-win-rates.csv",
                           "json-graph.json",
                           "graphology.json",
                           "tuple-nodes.json",
                           "yed-no-arrow.graphml",
                           "default-weight.graphml",
                           "mutual.gexf",
                           "entities.gml",
                           "skew.net",
                           "out-neighbours.txt",
                           "three-columns.txt",
                           "lists-below-order.txt",
                           "order-then-arcs.txt",
                           "headed-pairs.txt",
                           "digraph6-with-values.txt",
                           "ballots-counted.txt",
                           "ballots.blt",
                           "ballots-by-row.csv",
                           "ballots-by-column.csv"}) {
    seeds.push_back(fault_file(name));
  }
  seeds.insert(
      seeds.end(),
      {"=C:[c]\n3: C/5 > a/1 = \"b\"/1 # most\n2:b/2,a/3\nx || a > {b, c} ^3 * 2\n",
       "3 1\n[nick A B C]\n-2\n(x) 3 C - A=B 0\n0\n\"a\" \"p\"\nb\nc\n",
       "id,1st,2nd,count\n7,a,b=c,2\n8,c,skipped,1\n", "{0: [1, 2], 1: [2]}",
       "voters,5,2\n1st,a,b\n2nd,b,a=c\n", "1. a > b ~ c (3)\n2. b > a (1)\n",
       "[ [ 2 .. 3 ], [ 3 ], [ ] ]", "A = [0 1 0; 0 0 1; 1 0 0]", "#\n# GMT x\n#\na 1\nb {}\nb 0\n",
       R"({"directed":true,"nodes":[{"id":1},{"id":2}],"adjacency":[[{"id":2}],[]]})",
       R"(<gexf><graph defaultedgetype="directed"><node id="a"/><edge source="a" target="a"/></graph></gexf>)"});
  const Instance league = read_instance(TFVS_SOURCE "/examples/league.csv");
  const std::string weights = read_file(TFVS_SOURCE "/examples/league-weights.csv");
  const std::string certificate =
      format_certificate(league, solve(league.digraph, league.weights), false);
  const char* wanted = std::getenv("TFVS_FUZZ_ROUNDS");
  const std::size_t rounds = wanted == nullptr ? rounds_of(30000) : std::stoul(wanted);
  const auto formats = format_names();
  std::size_t refused = 0;
  for (std::size_t round = 0; round < rounds; ++round) {
    const std::size_t kind = round % (seeds.size() + 2);
    Instance instance = league;
    try {
      if (kind == seeds.size()) {
        WeightsFile(mutated(weights, random), "file", {}).apply_to(instance);
      } else if (kind > seeds.size()) {
        parse_certificate(mutated(certificate, random), "file", instance);
      } else {
        ReadOptions options{.allow_short_cycles = random.chance(0.5)};
        if (random.chance(0.2)) options.format = formats[random.below(formats.size())].second;
        instance = parse_instance(mutated(seeds[kind], random), "file", options);
      }
      REQUIRE(instance.names.size() == instance.digraph.order());
      REQUIRE(instance.weights.size() == instance.digraph.order());
    } catch (const ForeignCertificate&) {
      ++refused;
    } catch (const InputError& error) {
      ++refused;
      REQUIRE_THAT(error.what(), StartsWith("file:"));
    }
  }
  CHECK((refused > rounds / 10 && refused < rounds));
}

}  // namespace tfvs
