#include <filesystem>

#include "tfvs/cli/job_options.hpp"

namespace tfvs::cli {
namespace {

int run_survey(const Arguments& arguments) {
  if (!arguments.has("EXPR")) throw InputError("survey needs an expression, such as fvs");
  for (const std::string& text : arguments.list("EXPR")) {
    // A file called fvs must not hide the invariant, so only a name such as all.d6 counts.
    std::error_code ignored;
    const std::string ending = std::filesystem::path(text).extension();
    if (ending.size() > 1 && ending[1] >= 'a' && std::filesystem::is_regular_file(text, ignored))
      throw InputError(text, 0, "this is a file and not an expression; put --input before it");
  }
  arguments.refuse_with("--orders", {"--input"});
  arguments.refuse_with("--json", {"--format"});
  arguments.refuse_with("--each", {"--report"});
  require_usable_files(arguments, {"--report"}, {"--input"});
  return answer(job_of(arguments, verify::SurveyJob{arguments.list("EXPR")}), arguments);
}

}  // namespace

Command survey_command() {
  return {
      "survey",
      "Count the tournaments with each value of an expression, and find the extremes",
      Options{{"EXPR",
               "",
               "The expressions: numbers, or statements that are true or false",
               {},
               Option::Times::any},
              {"--orders", "A..B",
               "The numbers of vertices, or just one number (default: as far as is quick)"},
              input_option,
              class_option(),
              where_option,
              symmetry_option,
              {"--each", "",
               "Instead print a row for each tournament, with a column for each expression"},
              {"--format", "F", "The format of the table (default text)", {"text", "csv", "latex"}},
              {"--report", "FILE", "Write an HTML page with plots and the extremal tournaments"}} +
          list_options + sweep_options,
      {"tfvs survey fvs triangles --orders 3..8 --report survey.html",
       "tfvs survey 'fvs / triangle_lp' --orders 5..7 --where 'triangles > 0'",
       "tfvs survey fvs fas banks --each --orders 7 --where regular --format latex"},
      run_survey,
      language_help()};
}

}  // namespace tfvs::cli
