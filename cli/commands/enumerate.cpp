#include "tfvs/cli/job_options.hpp"
#include "tfvs/statement/families.hpp"

namespace tfvs::cli {
namespace {

int run_enumerate(const Arguments& arguments) {
  return answer(job_of(arguments, listing_of(arguments)), arguments);
}

}  // namespace

Command enumerate_command() {
  return {"enumerate",
          "List or count the tournaments on N vertices, up to isomorphism",
          Options{{"N", "", "The number of vertices"},
                  class_option(),
                  where_option,
                  symmetry_option,
                  {"--free", "FAMILY",
                   std::string("Only tournaments with no subtournament in this family: ") +
                       statement::family_help},
                  {"--strong", "", "Only strongly connected tournaments"},
                  {"--count", "", "Print only the number of tournaments"},
                  {"--format",
                   "F",
                   "The output format (default digraph6); upper is the matrix's upper triangle",
                   {"digraph6", "upper"}}} +
              list_options + sweep_options,
          {"tfvs enumerate 5", "tfvs enumerate 10 --free T7 --count",
           "tfvs enumerate 6 --class oriented --count",
           "tfvs enumerate 9 --where 'regular and fvs >= 5'",
           "tfvs enumerate 19 --symmetry circulant --where 'domination >= 4'"},
          run_enumerate,
          language_help()};
}

}  // namespace tfvs::cli
