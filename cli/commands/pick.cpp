#include "tfvs/cli/job_options.hpp"

namespace tfvs::cli {
namespace {

int run_pick(const Arguments& arguments) {
  if (!arguments.has("--where")) throw InputError("pick needs --where");
  verify::Job job = job_of(arguments, listing_of(arguments));
  job.input = arguments.text("FILE");
  return answer(job, arguments);
}

}  // namespace

Command pick_command() {
  return {"pick",
          "Print the lines of a file whose tournaments satisfy a statement",
          Options{{"FILE", "", "A file with one tournament on each line; - is standard input"},
                  class_option(),
                  where_option,
                  {"--count", "", "Print only the number of matching tournaments"}} +
              sweep_options,
          {"tfvs pick catalogues/T7.d6 --where hero",
           "tfvs enumerate 7 | tfvs pick - --where 'dichromatic >= 3'"},
          run_pick,
          language_help()};
}

}  // namespace tfvs::cli
