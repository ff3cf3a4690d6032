#include "tfvs/cli/job_options.hpp"

namespace tfvs::cli {
namespace {

int run_pick(const Arguments& arguments) {
  if (!arguments.has("--where")) throw InputError("pick needs --where");
  verify::Scope scope = scope_of(arguments);
  scope.input = arguments.text("FILE");
  return answer(verify::listing_sweep(scope, listing_options_of(arguments)), arguments);
}

}  // namespace

Command pick_command() {
  return {"pick",
          "Print the lines of a file whose tournaments satisfy a statement",
          Options{{"FILE", "", "One tournament on each line, or - for standard input"},
                  where_option(),
                  {"--count", "", "Print only their number"}} +
              sweep_options(),
          {"tfvs pick catalogues/T7.d6 --where hero",
           "tfvs enumerate 7 | tfvs pick - --where 'dichromatic >= 3'"},
          run_pick,
          language_help()};
}

}  // namespace tfvs::cli
