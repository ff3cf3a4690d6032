#include "tfvs/enumerate/generate.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/jobs/recipe.hpp"

namespace tfvs::cli {
namespace {

std::optional<double> probability_of(const Arguments& arguments, const char* flag) {
  const std::optional<Rational> value = arguments.number(flag);
  if (value && *value > 1) arguments.refuse(flag, "from 0 to 1");
  return value ? std::optional(value->get_d()) : std::nullopt;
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

verify::Recipe recipe_of(const Arguments& arguments) {
  verify::Recipe recipe{.kind = arguments.text("KIND"),
                        .noise = probability_of(arguments, "--noise"),
                        .density = probability_of(arguments, "--density")};
  if (arguments.has("--window")) recipe.window = arguments.natural("--window", 0);
  if (arguments.has("--steps") || recipe.kind == "circulant") recipe.steps = steps_of(arguments);
  if (recipe.kind != "substitute") {
    if (arguments.has("PART")) throw InputError("PART does not apply to " + recipe.kind);
    recipe.order = arguments.natural("N", 0, 0, max_input_order);
    return recipe;
  }
  add_tournaments(arguments.text("N"), recipe.ingredients);
  if (recipe.ingredients.size() != 1) throw InputError("substitute takes one outer tournament");
  for (const std::string& part : arguments.list("PART")) add_tournaments(part, recipe.ingredients);
  return recipe;
}

int run_generate(const Arguments& arguments) {
  const std::string format = arguments.text("--format");
  if (arguments.has("--weighted") && format != "pace")
    throw InputError("--weighted needs --format pace");
  Random random(arguments.natural("--seed", 0));
  const auto [tournament, optimum] = verify::generated(recipe_of(arguments), random);
  if (optimum) note(fmt::format("with unit weights the optimum is {}", *optimum));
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
        {verify::recipe_kinds.begin(), verify::recipe_kinds.end()}},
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
