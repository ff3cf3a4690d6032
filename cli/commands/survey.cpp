#include "tfvs/cli/job_options.hpp"

namespace tfvs::cli {
namespace {

int run_survey(const Arguments& arguments) {
  if (!arguments.has("EXPR")) throw InputError("survey needs an expression, such as fvs");
  arguments.refuse_with("--orders", {"--input"});
  arguments.refuse_with("--json", {"--format"});
  require_usable_files(arguments, {"--report"}, {"--input"});
  return answer(job_of(arguments, verify::SurveyJob{arguments.list("EXPR")}), arguments);
}

}  // namespace

Command survey_command() {
  return {
      "survey",
      "Count the tournaments with each value of an expression, and find the extremes",
      Options{{"EXPR", "", "Numbers, or statements that are true or false", {}, Option::Times::any},
              {"--orders", "A..B",
               "The numbers of vertices, or just one (default: while that is quick)"},
              input_option,
              where_option,
              symmetry_option,
              {"--format", "F", "Default text", {"text", "csv"}},
              {"--report", "FILE", "Write an HTML page with plots and the extremal tournaments"}} +
          sweep_options,
      {"tfvs survey fvs triangles --orders 3..8 --report survey.html",
       "tfvs survey 'fvs / triangle_lp' --orders 5..7 --where 'triangles > 0'"},
      run_survey,
      language_help()};
}

}  // namespace tfvs::cli
