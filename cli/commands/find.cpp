#include "tfvs/cli/job_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/tournament_lines.hpp"
#include "tfvs/report/pictures/tournament_picture.hpp"

namespace tfvs::cli {
namespace {

int run_find(const Arguments& arguments) {
  require_usable_files(arguments, {"--svg"}, {});
  arguments.refuse_with("--order", {"--orders"});
  verify::FindJob find;
  if (arguments.has("EXPR")) find.statement = arguments.list("EXPR")[0];
  return answer(job_of(arguments, find), arguments, [&](const verify::RunState& state) {
    const verify::Finding* best = state.census().best();
    if (best == nullptr || !arguments.has("--svg")) return;
    const SmallTournament t = io::parse_small_tournament(best->witness.digraph6);
    io::write_file(arguments.text("--svg"), report::svg_of(report::drawing_of(t)));
  });
}

}  // namespace

Command find_command() {
  return {
      "find",
      "Find a tournament of which a statement is true, or prove that there is none",
      Options{
          {"EXPR", "", "The statement; an objective needs none", {}, Option::Times::at_most_once},
          {"--order", "N", "The number of vertices"},
          {"--orders", "A..B", "Several orders, of which the first witness found is given"},
          {"--maximize", "NUMBER", "Find the greatest value of this expression"},
          {"--minimize", "NUMBER", "Find the least value of this expression"},
          {"--target", "VALUE", "End once the objective is this good"},
          symmetry_option} +
          search_options +
          Options{
              define_option,
              {"--explain", "", "Only print which methods would search, and what keeps one out"},
              {"--svg", "FILE", "Draw the witness"},
              {"--time-limit", "SECONDS", "End after this long (default: 60 with an objective)"},
              json_option,
              jobs_option,
              state_option},
      {"tfvs find 'domination >= 4' --order 19 | tfvs describe -",
       "tfvs find 'max_transitive <= 4' --orders 13..14 --proof-dir proofs",
       "tfvs find strong --minimize hamiltonian_paths --order 7"},
      run_find,
      language_help()};
}

}  // namespace tfvs::cli
