#include "tfvs/cli/job_options.hpp"

namespace tfvs::cli {
namespace {

int run_find(const Arguments& arguments) {
  require_usable_files(arguments, {"--svg"}, {"--start"});
  arguments.refuse_with("--order", {"--orders"});
  verify::FindJob find;
  if (arguments.has("EXPR")) find.statement = arguments.list("EXPR")[0];
  return answer(job_of(arguments, find), arguments);
}

}  // namespace

Command find_command() {
  return {
      "find",
      "Find a tournament of which a statement is true, or prove that there is none",
      Options{
          {"EXPR",
           "",
           "The statement to satisfy; optional with --maximize or --minimize",
           {},
           Option::Times::at_most_once},
          {"--order", "N", "The number of vertices"},
          {"--orders", "A..B", "Try from A to B vertices, and print the first tournament found"},
          {"--maximize", "NUMBER", "Find a tournament with the greatest value of this expression"},
          {"--minimize", "NUMBER", "Find a tournament with the least value of this expression"},
          {"--target", "VALUE", "Stop maximising or minimising once this value is reached"},
          {"--start", "FILE",
           "Also search near the tournaments in this file, whose order may differ"},
          class_option(),
          symmetry_option} +
          search_options +
          Options{define_option,
                  {"--explain", "",
                   "Only print which search methods would be used, and why others cannot"},
                  {"--svg", "FILE", "Draw the tournament that is found in this SVG file"},
                  {"--time-limit", "SECONDS",
                   "Stop after this long (default: 60 with --maximize or --minimize, otherwise no "
                   "limit)"},
                  json_option,
                  jobs_option,
                  state_option},
      {"tfvs find 'domination >= 4' --order 19 | tfvs describe -",
       "tfvs find 'max_transitive <= 4' --orders 13..14 --proof-dir proofs",
       "tfvs find 'dichromatic >= 3' --minimize arc_count --class oriented --order 7",
       "tfvs find strong --minimize hamiltonian_paths --order 7"},
      run_find,
      language_help()};
}

}  // namespace tfvs::cli
