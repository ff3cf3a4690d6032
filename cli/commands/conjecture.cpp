#include "tfvs/verify/paper/sat/layer_conjecture.hpp"

#include "tfvs/cli/job_options.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/statement/families.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t most_vertices = verify::LayerConjecture::largest_max_order;

verify::LayerConjecture conjecture_of(const Arguments& arguments) {
  if (!arguments.has("--free") || !arguments.has("--layer") ||
      arguments.has("--avoids") == arguments.has("--dominated-by")) {
    throw InputError(
        "conjecture needs a statement, or else --free, --layer, and one of --avoids and "
        "--dominated-by");
  }
  const auto family = [&](const char* flag) {
    return enumerate::as_rule_if_possible(
        statement::family_named(arguments.text(flag), DigraphClass::tournament, note));
  };
  verify::LayerStatement statement{
      .layer = arguments.natural("--layer", 0, 1, most_vertices),
      .dominated_by = arguments.natural("--dominated-by", 0, 0, most_vertices),
      .root = arguments.text("--root") == "min-in-degree" ? verify::Root::min_in_degree
                                                          : verify::Root::any};
  if (arguments.has("--avoids")) statement.avoids = family("--avoids");
  return {
      family("--free"), statement,
      arguments.natural("--max-order", verify::LayerConjecture::usual_max_order, 1, most_vertices)};
}

int search_by_sat(const Arguments& arguments) {
  arguments.refuse_without("EXPR", {"--where", "--define", "--symmetry", "--input", "--shard",
                                    "--state", "--explain", "--no-plan", "--method", "--estimate"});
  if (class_of(arguments) != DigraphClass::tournament)
    arguments.refuse_without("EXPR", {"--class"});
  const verify::LayerConjecture conjecture = conjecture_of(arguments);
  const Interruptible interruptible;
  const verify::Verdict verdict = verify::search_layers(
      conjecture, ShownRun(arguments, with_time_limit(interruptible.stop(), arguments)));
  return present(report::conjecture_report(verdict, report_options_of(arguments)), arguments);
}

int run_conjecture(const Arguments& arguments) {
  require_usable_files(arguments, {"--svg"}, {"--input"});
  if (!arguments.has("EXPR")) return search_by_sat(arguments);
  arguments.refuse_with("EXPR", {"--layer", "--avoids", "--dominated-by", "--root"});
  return answer(job_of(arguments, verify::ConjectureJob{arguments.list("EXPR")[0]}), arguments);
}

}  // namespace

Command conjecture_command() {
  return {"conjecture",
          "Search for a smallest counterexample to your own statement",
          Options{{"EXPR",
                   "",
                   "The statement to check; leave it out for a statement about layers",
                   {},
                   Option::Times::at_most_once},
                  class_option(),
                  where_option,
                  symmetry_option,
                  {"--max-order", "N",
                   "Check up to N vertices (default: as far as is quick, or 14 with --layer)"},
                  input_option,
                  {"--svg", "FILE", "Draw the counterexample in this SVG file"},
                  {"--free", "FAMILY",
                   std::string("Only tournaments with no subtournament in this family: ") +
                       statement::family_help},
                  {"--layer", "L",
                   "Make a statement about layer L: the vertices at distance L-1 to a root vertex"},
                  {"--avoids", "FAMILY",
                   "With --layer: state that the layer has no subtournament in this family"},
                  {"--dominated-by", "D",
                   "With --layer: state that each of its vertices beats one of D fixed vertices of "
                   "the layer before"},
                  {"--root",
                   "R",
                   "With --layer: which vertices may be the root (default any)",
                   {"any", "min-in-degree"}}} +
              search_options + sweep_options,
          {"tfvs conjecture 'banks == kings' --svg counterexample.svg",
           "tfvs conjecture 'dichromatic <= 2' --where 'free_of(T7)' --max-order 10",
           "tfvs conjecture 'dichromatic <= 3' --max-order 14",
           "tfvs conjecture --free T7 --layer 5 --avoids T5 --max-order 14"},
          run_conjecture,
          language_help()};
}

}  // namespace tfvs::cli
