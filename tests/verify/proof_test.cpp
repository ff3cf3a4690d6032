#include "tfvs/verify/judge/proof/proof.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdlib>
#include <set>
#include <sstream>

#include "rounds.hpp"
#include "support.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/solver/proof/bound_proofs.hpp"
#include "tfvs/solver/search/exact.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs {
namespace {

constexpr std::array all_engines{russian_doll_search, first_vertex_search, hitting_set_search,
                                 core_guided_search};

struct ProofCase {
  Digraph digraph;
  Weights weights;
  /// Without the last two lines.
  std::string steps;
  Weight claimed = 0;

  std::string text() const { return fmt::format("{}bound {}\nend\n", steps, claimed); }
};

std::string everything_removed(const Digraph& digraph) {
  return fmt::format("removed {}\n", fmt::join(digraph.vertices().members(), " "));
}

// From the worst set, so that the proof spans improvements.
ProofCase proved_by(Engine engine, const Digraph& digraph, const Weights& weights, Weight bound) {
  TextSink sink;
  StepWriter out(sink);
  if (!prove_by_engine(engine, digraph, weights, {digraph.vertices(), {}, bound}, 0, out, {}))
    out.line(".");
  out.flush();
  return {digraph, weights, everything_removed(digraph) + sink.text, bound};
}

ProofCase proved_by_packing(const Digraph& digraph, const Weights& weights, Packing packing) {
  TextSink sink;
  StepWriter out(sink);
  round_for_proof(packing, weights);
  prove_packing(&digraph, weights, packing, out, {});
  out.flush();
  return {digraph, weights, everything_removed(digraph) + sink.text, bound_of(packing)};
}

std::string fault_in(const ProofCase& one, const std::string& text) {
  try {
    check_proof(one.digraph, one.weights, {text});
    return "";
  } catch (const FalseProof& error) {
    return error.what();
  }
}

std::string fault_in(const ProofCase& one) {
  return fault_in(one, one.text());
}

// A 1 for each proof that the checker in Python accepts, and a 0 for each other.
std::string second_opinions(const std::vector<std::pair<ProofCase, std::string>>& proofs) {
  std::string batch;
  for (const auto& [one, text] : proofs)
    batch += to_pace(one.digraph, one.weights) + "@tfvs-proof 1\n{}\n" + text + "@";
  const ScratchDirectory scratch;
  write_file(scratch / "batch", batch);
  const std::string command =
      fmt::format("python3 -B '{}/tests/verify/second_checker.py' < '{}' > '{}'", TFVS_SOURCE,
                  scratch / "batch", scratch / "verdicts");
  REQUIRE(std::system(command.c_str()) == 0);
  return read_file(scratch / "verdicts");
}

Weights positive_weights(std::size_t order, std::size_t round, Random& random) {
  return round % 4 == 0 ? unit_weights(order)
                        : random_weights(order, testing_weightings[round % 4], random);
}

std::vector<ProofCase> small_proofs(std::size_t count, Random& random) {
  std::vector<ProofCase> cases;
  for (std::size_t round = 0; round < count; ++round) {
    const std::size_t order = 7 + random.below(8);
    const Digraph digraph = random_digraph(order, 0.1 + random.fraction() / 2,
                                           0.3 * static_cast<double>(round % 3), random);
    const Weights weights = positive_weights(order, round, random);
    const Weight optimum = brute_force_optimum(digraph, weights);
    for (const Engine engine : all_engines)
      cases.push_back(proved_by(engine, digraph, weights, optimum));
    const Params params{digraph.open_pairs() == 0 ? Algorithm::mvv : Algorithm::exact};
    cases.push_back(proved_by_packing(digraph, weights, solve(digraph, weights, params).packing));
  }
  for (std::size_t round = 0; round < count / 4; ++round) {
    const Digraph sparse = any_digraph(30, 0.09, random);
    const Weights weights = positive_weights(30, round, random);
    TextSink sink;
    const Weight bound = proved_fvs(sparse, weights, {Algorithm::exact}, sink).answer.lower_bound;
    cases.push_back({sparse, weights, sink.text.substr(0, sink.text.rfind("bound")), bound});
  }
  return cases;
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> pieces;
  std::istringstream stream(text);
  for (std::string piece; std::getline(stream, piece, separator);) pieces.push_back(piece);
  return pieces;
}

std::string with_a_word_changed(const std::string& line, Random& random) {
  std::vector<std::string> words = split(line, ' ');
  const std::size_t at = random.below(words.size());
  const std::string_view rules = "cqpmabkgxz.*rstfuoed=!ly";
  const std::string word = at == 0 ? std::string(1, rules[random.below(rules.size())])
                                   : std::to_string(random.below(16));
  if (at > 0 && random.chance(0.3)) {
    words.erase(words.begin() + static_cast<long>(at));
  } else {
    words[at] = at > 0 && random.chance(0.2) ? words[at] + " " + word : word;
  }
  return fmt::format("{}", fmt::join(words, " "));
}

void change_steps(ProofCase& one, Random& random) {
  std::vector<std::string> lines = split(one.steps, '\n');
  const std::size_t at = random.below(lines.size());
  const auto place = lines.begin() + static_cast<long>(at);
  const std::size_t how = random.below(6);
  if (how == 0) lines.erase(place);
  if (how == 1) lines.insert(place, std::string(lines[at]));
  if (how == 2) std::swap(lines[at], lines[random.below(lines.size())]);
  if (how > 2) lines[at] = with_a_word_changed(lines[at], random);
  one.steps = fmt::format("{}\n", fmt::join(lines, "\n"));
}

void change_input(ProofCase& one, Random& random) {
  const Vertex u = random.below(one.weights.size());
  if (random.chance(0.4)) {
    one.weights[u] =
        static_cast<Weight>(random.below(static_cast<std::uint64_t>(2 * one.weights[u] + 1)));
    return;
  }
  std::vector<VertexSet> rows;
  for (Vertex v = 0; v < one.weights.size(); ++v) rows.push_back(one.digraph.out(v));
  const Vertex v = rows[u].first_from(random.below(rows.size()));
  if (v == rows.size()) return;
  rows[u].erase(v);
  if (random.chance(0.5)) rows[v].insert(u);
  one.digraph = Digraph::with_short_cycles(rows);
}

}  // namespace

TEST_CASE("each engine's proof holds on every tournament up to 7 vertices") {
  Random random(70);
  for (std::size_t order = 1; order <= 7; ++order) {
    for (const SmallTournament& small : all_tournaments(order)) {
      const Digraph digraph = small.to_tournament();
      for (std::size_t round = 0; round < 4; ++round) {
        const Weights weights = positive_weights(order, round, random);
        const Weight optimum = brute_force_optimum(digraph, weights);
        for (const Engine engine : all_engines) {
          const ProofCase one = proved_by(engine, digraph, weights, optimum);
          if (!fault_in(one).empty())
            FAIL(to_digraph6(digraph) << '\n' << one.text() << fault_in(one));
        }
      }
    }
  }
  SUCCEED();
}

TEST_CASE("each engine's proof holds on larger digraphs with open pairs, by both checkers") {
  Random random(71);
  std::vector<std::pair<ProofCase, std::string>> proofs;
  for (std::size_t round = 0; round < 90; ++round) {
    const std::size_t order = 18 + random.below(round % 3 == 2 ? 30 : 12);
    const double open = std::array{0.0, 0.4, 1 - 5 / static_cast<double>(order)}[round % 3];
    const Digraph digraph = random_digraph(order, round % 3 == 2 ? 0.5 : 0.2, open, random);
    const Weights weights = positive_weights(order, round, random);
    const Weight optimum = solve(digraph, weights, {Algorithm::exact}).weight;
    for (const Engine engine : all_engines) {
      if ((engine == first_vertex_search && open > 0) ||
          (engine == russian_doll_search && order > 30))
        continue;
      ProofCase one = proved_by(engine, digraph, weights, optimum);
      CAPTURE(to_digraph6(digraph), weights);
      REQUIRE(fault_in(one).empty());
      if (round < 30) proofs.emplace_back(one, one.text());
      ++one.claimed;
      REQUIRE_THAT(fault_in(one), Contains("the steps prove a bound of"));
    }
  }
  CHECK(second_opinions(proofs) == std::string(proofs.size(), '1'));
}

TEST_CASE("a whole proof has the set and the optimum, also with free and huge weights") {
  Random random(72);
  for (std::size_t round = 0; round < 200; ++round) {
    const std::size_t order = round % 14;
    const Digraph digraph =
        round % 7 == 0 ? any_digraph(order, 0.2, random)
                       : random_digraph(order, 0.3, 0.3 * static_cast<double>(round % 3), random);
    Weights weights = random_weights(order, testing_weightings[round % 4], random);
    if (round % 5 == 0) weights.assign(order, max_total_weight / 14);
    TextSink sink;
    proved_fvs(digraph, weights,
               {.algorithm = Algorithm::exact, .strong_certificate = round % 2 == 0}, sink);
    const Proved proved = check_proof(digraph, weights, {sink.text});
    REQUIRE(proved.weight == brute_force_optimum(digraph, weights));
    REQUIRE(proved.bound == proved.weight);
  }
}

TEST_CASE("the two checkers agree on damaged proofs, and neither confirms too much") {
  Random random(73);
  const std::vector<ProofCase> originals = small_proofs(120, random);
  std::set<char> rules;
  for (const ProofCase& one : originals) {
    for (const std::string& line : split(one.steps, '\n')) rules.insert(line[0]);
  }
  CHECK(std::string(rules.begin(), rules.end()) == "!*.=abcdefgklmopqrstuxyz");
  std::vector<std::pair<ProofCase, std::string>> proofs;
  std::string verdicts;
  const std::size_t rounds = rounds_of(12'000);
  for (std::size_t round = 0; round < rounds; ++round) {
    ProofCase one = originals[round % originals.size()];
    for (std::size_t edits = 1 + random.below(2); edits > 0; --edits)
      random.chance(0.3) ? change_input(one, random) : change_steps(one, random);
    one.claimed = std::max<Weight>(0, one.claimed + 1 - static_cast<Weight>(random.below(3)));
    std::string text = one.text();
    const bool is_cut = random.chance(0.05);
    if (is_cut) text.resize(random.below(text.size()));
    const bool is_accepted = fault_in(one, text).empty();
    if (is_accepted) {
      CAPTURE(to_digraph6(one.digraph), one.weights, text);
      REQUIRE((!is_cut && one.claimed <= solve(one.digraph, one.weights).weight));
      if (one.weights.size() <= 10)
        REQUIRE(one.claimed <= brute_force_optimum(one.digraph, one.weights));
    }
    verdicts += is_accepted ? '1' : '0';
    proofs.emplace_back(std::move(one), text);
  }
  CHECK(std::cmp_greater(std::ranges::count(verdicts, '1'), rounds / 24));
  const std::string others = second_opinions(proofs);
  const auto differing =
      static_cast<std::size_t>(std::ranges::mismatch(verdicts, others).in1 - verdicts.begin());
  if (differing < proofs.size())
    FAIL(proofs[differing].second << fault_in(proofs[differing].first, proofs[differing].second));
}

TEST_CASE("a false use of each rule is rejected, by both checkers") {
  // 0, 1 and 2 are a triangle, and so are 0, 1 and 3. With 0 kept, 1 conflicts with 2 and with 3.
  const Digraph digraph = digraph_of(5, {{0, 1}, {1, 2}, {2, 0}, {1, 3}, {3, 0}, {2, 3}, {4, 0}});
  const Weights weights{2, 3, 1, 4, 1};
  const std::vector<std::pair<std::string, std::string>> false_steps{
      {"c 0 2 1", "not a cycle"},
      {"c 0 1 2 0 1 2", "repeated"},
      {"c 0 1 2;c 0 1 2", "not there"},
      {"q 0 1", "not a clique"},
      {"b 2 0;q 1 2 3", "not a clique"},
      {"p 0 1 2;.;p 0 1 3", "not there"},
      {"m 2 0 1 2", "more than"},
      {"* 0", "zero or too large"},
      {"* 4611686018427387903", "zero or too large"},
      {"b 3 0", "more than"},
      {"a 2 0 2", "more than"},
      {"b 1 0 1 2", "hold a cycle"},
      {"k 0 2", "miss an arc"},
      {"k 0 1", "outweigh"},
      {"b 2 0;k 1 2 3", "outweigh"},
      {"g 2 1", "cannot take the place"},
      {"b 2 0;g 1 2", "cannot take the place"},
      {"b 2 0;g 2 1", "cannot take the place"},
      {"x 2;c 0 1 2", "not a cycle"},
      {"x 5", "not there"},
      {"r;= 0", "not been proved"},
      {"r;t 1;= 1", "not been proved"},
      {"r;!;u 0 5", "not been proved"},
      {"r;e 3", "not been proved"},
      {"r;f 0;f 2", "not there"},
      {"r;d 0;d 0", "not there"},
      {"r;o 1 0", "cannot be put in front"},
      {"r;o 1 4", "cannot be put in front"},
      {"s;c 0 1 4", "not a cycle"},
      {"s;c 0 1 2;l 2 0 2 0", "does not follow"},
      {"s;c 0 1 2;l 1 0 0 0", "does not follow"},
      {"s;l 1 0 0", "not been proved"},
      {"s;y", "not been proved"},
      {"s;c 0 1 2;l 4 0 2 4 7 0;y", "distinct variables"},
      {"s;c 0 1 2;l 4 0 2 4 4 0;y", "distinct variables"},
      {"s;c 0 1 2;l 4 0 2 4 10 0", "not there"},
      {"c 0 1 99999999999999999999999999", "too large"},
      {"c 0 1 -2", "not a whole number"},
      {"z 0 1;c 0 1 2", "not a cycle"},
      {"g 1", "wrong number"},
      {"w 1", "no such rule"}};
  std::vector<std::pair<ProofCase, std::string>> proofs;
  for (auto [steps, cause] : false_steps) {
    std::ranges::replace(steps, ';', '\n');
    CAPTURE(steps);
    const auto line = 2 + std::ranges::count(steps, '\n');
    // However many closing lines it may lack.
    for (std::size_t ends = 0; ends < 4; ++ends, steps += "\n.") {
      const ProofCase one{digraph, weights, "removed 0\n" + steps + "\n"};
      CHECK_THAT(fault_in(one), StartsWith(fmt::format("line {}:", line)) && Contains(cause));
      proofs.emplace_back(one, one.text());
    }
  }
  for (const ProofCase& one : {ProofCase{digraph, weights, "removed 2\n.\n"},
                               ProofCase{digraph, weights, "removed 0\nc 0 1 2\n.\n", 2},
                               ProofCase{digraph, weights, "removed 0\nb 2 0\n.\n.\n", 1},
                               ProofCase{digraph, weights, "removed 0\nr\nt 4\n.\ne 4\n.\n", 3},
                               ProofCase{digraph, weights, "removed 0\n.\nbound 0\nend\n"}}) {
    CHECK_FALSE(fault_in(one).empty());
    proofs.emplace_back(one, one.text());
  }
  CHECK(second_opinions(proofs) == std::string(proofs.size(), '0'));
}

}  // namespace tfvs
