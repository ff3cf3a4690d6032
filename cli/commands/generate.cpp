#include "tfvs/enumerate/generate.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/enumerate/constructions.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::cli {
namespace {

double probability_of(const Arguments& arguments, const char* flag, double fallback) {
  const std::optional<Rational> value = arguments.number(flag);
  if (value && *value > 1) arguments.refuse(flag, "from 0 to 1");
  return value ? value->get_d() : fallback;
}

std::vector<std::size_t> steps_of(const Arguments& arguments) {
  const auto steps = io::parse_naturals(arguments.text("--steps"));
  if (!steps) arguments.refuse("--steps", "numbers with commas between them, such as 1,2,4");
  return {steps->begin(), steps->end()};
}

// Adds those of a file, or the one that a line of digraph6 stands for.
void add_tournaments(const std::string& given, std::vector<Tournament>& tournaments) {
  std::error_code ignored;
  const bool is_line = given.starts_with('&') && !std::filesystem::exists(given, ignored);
  const auto add = [&](Digraph digraph) {
    try {
      tournaments.emplace_back(std::move(digraph));
    } catch (const InputError& error) {
      throw InputError(io::name_for_messages(given), 0, error.what());
    }
  };
  if (is_line) return add(io::parse_digraph6(given));
  ReadOptions options;
  options.note = note;
  read_instances(given, options, [&](Instance instance) { add(std::move(instance.digraph)); });
}

Tournament substitution(const Arguments& arguments) {
  std::vector<Tournament> given;
  add_tournaments(arguments.text("N"), given);
  if (given.size() != 1) throw InputError("substitute takes one outer tournament");
  for (const std::string& part : arguments.list("PART")) add_tournaments(part, given);
  std::vector<const Tournament*> parts;
  for (std::size_t i = 1; i < given.size(); ++i) parts.push_back(&given[i]);
  if (parts.size() == 1) parts.assign(given[0].order(), &given[1]);
  std::size_t order = 0;
  for (const Tournament* part : parts) order += part->order();
  if (order > max_input_order)
    throw InputError(
        fmt::format("that makes {} vertices, and the limit is {}", order, max_input_order));
  return enumerate::substituted(given[0], parts);
}

Tournament generated(const Arguments& arguments, Random& random) {
  const std::string kind = arguments.text("KIND");
  const auto only_for = [&](const char* flag, bool applies) {
    if (arguments.has(flag) && !applies) throw InputError(flag + (" does not apply to " + kind));
  };
  only_for("--noise", kind == "noisy" || kind == "local");
  only_for("--window", kind == "local");
  only_for("--density", kind == "vertex-cover");
  only_for("--steps", kind == "circulant");
  only_for("PART", kind == "substitute");
  if (kind == "substitute") return substitution(arguments);

  const std::size_t order = arguments.natural("N", 0, 0, max_input_order);
  if (kind == "transitive") return enumerate::transitive_tournament(order);
  if (kind == "circulant") return enumerate::circulant_tournament(order, steps_of(arguments));
  if (kind == "uniform") return enumerate::uniform_tournament(order, random);
  if (kind == "paley") return enumerate::paley_tournament(order);
  if (kind == "t7-free") return enumerate::t7_free_tournament(order, random);
  if (kind == "noisy") {
    return enumerate::noisy_order(order, probability_of(arguments, "--noise", 0.05), order, random);
  }
  if (kind == "local") {
    return enumerate::noisy_order(order, probability_of(arguments, "--noise", 0.3),
                                  arguments.natural("--window", 10), random);
  }
  enumerate::Planted planted = enumerate::vertex_cover_tournament(
      order, probability_of(arguments, "--density", 0.1), random);
  note(fmt::format("with unit weights the optimum is {}", planted.optimum));
  return std::move(planted.tournament);
}

int run_generate(const Arguments& arguments) {
  const std::string format = arguments.text("--format");
  if (arguments.has("--weighted") && format != "pace")
    throw InputError("--weighted needs --format pace");
  Random random(arguments.natural("--seed", 0));
  const Tournament tournament = generated(arguments, random);
  if (format == "pace") {
    print(io::to_pace(
        tournament,
        arguments.has("--weighted")
            ? enumerate::random_weights(tournament.order(), enumerate::Weighting::up_to_100, random)
            : Weights()));
  } else {
    print((format == "upper" ? io::to_upper(tournament) : io::to_digraph6(tournament)) + "\n");
  }
  return exit_done;
}

}  // namespace

Command generate_command() {
  return {
      "generate",
      "Make a random tournament, or build one such as a Paley tournament",
      {{"KIND",
        "",
        "The kind of tournament, as described below",
        {"uniform", "noisy", "local", "paley", "t7-free", "vertex-cover", "circulant", "transitive",
         "substitute"}},
       {"N", "", "The number of vertices or, for substitute, the outer tournament"},
       {"PART",
        "",
        "For substitute: the tournament to put in place of each outer vertex, or one for all. Each "
        "is a file or a digraph6 string",
        {},
        Option::Times::any},
       {"--steps", "D,...", "For circulant: each vertex v beats v + D modulo N, for each D listed"},
       {"--noise", "P", "The chance of reversing an arc (default 0.05 for noisy, 0.3 for local)"},
       {"--window", "W", "For local: reverse only arcs that span at most W places (default 10)"},
       {"--density", "P", "For vertex-cover: the chance of each edge of the graph (default 0.1)"},
       {"--format",
        "F",
        "The output format (default digraph6); upper is the matrix's upper triangle",
        {"digraph6", "upper", "pace"}},
       {"--weighted", "", "With --format pace: add random vertex weights from 1 to 100"},
       seed_option},
      {"tfvs generate noisy 100 --noise 0.02 --seed 1 | tfvs solve -",
       "tfvs generate circulant 7 --steps 1,2,4 | tfvs generate substitute - '&BP_'"},
      run_generate,
      "Kinds of tournament:\n"
      "  uniform: the direction of each arc is chosen by a fair coin.\n"
      "  noisy: a linear order, with each arc reversed with the chance --noise.\n"
      "  local: like noisy, but only arcs between nearby vertices may be reversed.\n"
      "  paley: the Paley tournament. N must be a prime power that is 3 mod 4.\n"
      "  t7-free: a random tournament with no subtournament in the family T7.\n"
      "  vertex-cover: built from a random graph, so that its optimum is known and printed.\n"
      "  circulant: the vertices stand in a circle, and --steps says which ones each beats.\n"
      "  transitive: each vertex beats all later vertices.\n"
      "  substitute: each vertex of the outer tournament is replaced by a tournament."};
}

}  // namespace tfvs::cli
