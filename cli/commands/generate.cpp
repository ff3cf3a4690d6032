#include "tfvs/enumerate/generate.hpp"

#include <fmt/format.h>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/graphs/pace.hpp"

namespace tfvs::cli {
namespace {

double probability_of(const Arguments& arguments, const char* flag, double fallback) {
  const std::optional<Rational> value = arguments.number(flag);
  if (value && *value > 1) arguments.refuse(flag, "from 0 to 1");
  return value ? value->get_d() : fallback;
}

Tournament generated(const Arguments& arguments, Random& random) {
  const std::string kind = arguments.text("KIND");
  const std::size_t order = arguments.natural("N", 0, 0, max_input_order);
  const auto only_for = [&](const char* flag, bool applies) {
    if (arguments.has(flag) && !applies) throw InputError(flag + (" does not apply to " + kind));
  };
  only_for("--noise", kind == "noisy" || kind == "local");
  only_for("--window", kind == "local");
  only_for("--density", kind == "vertex-cover");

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
      "Make a seeded tournament",
      {{"KIND",
        "",
        "noisy and local are linear orders with reversed arcs",
        {"uniform", "noisy", "local", "paley", "t7-free", "vertex-cover"}},
       {"N", "", "The number of vertices"},
       {"--noise", "P", "The chance of reversing an arc (default 0.05 for noisy, 0.3 for local)"},
       {"--window", "W", "For local: the longest arc that may be reversed (default 10)"},
       {"--density", "P", "For vertex-cover: the chance of an edge (default 0.1)"},
       {"--format", "F", "Default digraph6", {"digraph6", "upper", "pace"}},
       {"--weighted", "", "With --format pace: add weights from 1 to 100"},
       seed_option()},
      {"tfvs generate noisy 100 --noise 0.02 --seed 1 | tfvs solve -"},
      run_generate};
}

}  // namespace tfvs::cli
