#include "tfvs/cli/job_options.hpp"
#include "tfvs/statement/families.hpp"

namespace tfvs::cli {
namespace {

int run_catalogue(const Arguments& arguments) {
  if (arguments.has("FAMILY") == arguments.has("--minimal")) {
    throw InputError("catalogue needs either a FAMILY or --minimal");
  }
  if (arguments.has("--minimal"))
    return answer(job_of(arguments, verify::CatalogueJob()), arguments);
  arguments.refuse_without("--minimal", {"--where", "--define", "--max-order"});
  const std::string name = arguments.text("FAMILY");
  const enumerate::Family family = statement::family_named(name, class_of(arguments), note);
  if (family.rule()) return answer(job_of(arguments, verify::CatalogueJob{name}), arguments);
  for (const std::string flag :
       {"--method", "--proof-dir", "--explain", "--no-plan", "--shard", "--state", "--estimate"}) {
    if (arguments.has(flag))
      throw InputError(flag + " does not apply to a family that is given as a list");
  }
  return present(report::family_report(name, family.listed(), class_of(arguments),
                                       report_options_of(arguments)),
                 arguments);
}

}  // namespace

Command catalogue_command() {
  return {
      "catalogue",
      "List a family such as T7, or the minimal tournaments with a property",
      Options{{"FAMILY", "", statement::family_help, {}, Option::Times::at_most_once},
              {"--minimal", "EXPR",
               "List the tournaments that satisfy EXPR while no proper subtournament does"},
              class_option(),
              where_option,
              {"--max-order", "N",
               "With --minimal: search up to N vertices (default: as far as is quick)"},
              {"--check", "FILE",
               "Compare the list with the tournaments in this file, up to isomorphism"},
              {"--format",
               "F",
               "The output format (default digraph6); html is a page of drawings",
               {"digraph6", "upper", "html"}}} +
          list_options + sweep_options,
      {"tfvs catalogue T5", "tfvs catalogue 27:6", "tfvs catalogue T7 --format html > gallery.html",
       "tfvs catalogue --minimal 'not locally_transitive' --max-order 9"},
      run_catalogue,
      language_help()};
}

}  // namespace tfvs::cli
