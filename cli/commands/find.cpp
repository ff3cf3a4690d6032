#include "tfvs/cli/job_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/report/pictures/tournament_picture.hpp"

namespace tfvs::cli {
namespace {

verify::Question question_in(const Arguments& arguments) {
  arguments.refuse_together("--order", "--orders");
  arguments.refuse_with("--orders", {"--maximize", "--minimize"});
  arguments.refuse_together("--maximize", "--minimize");
  verify::Question question;
  if (arguments.has("EXPR"))
    question.where = {Statement::parse_condition(statement_text_of(arguments, "EXPR"))};
  if (arguments.has("--maximize") || arguments.has("--minimize")) {
    const bool maximizes = arguments.has("--maximize");
    question.objective = verify::objective_of(
        Statement::parse(statement_text_of(arguments, maximizes ? "--maximize" : "--minimize")),
        maximizes, arguments.optional_text("--target"));
  } else if (arguments.has("--target") || !arguments.has("EXPR")) {
    throw InputError(
        std::string(arguments.has("--target") ? "--target needs" : "find needs a statement, or") +
        " --maximize or --minimize");
  }
  if (arguments.has("--symmetry"))
    question.symmetry = verify::CycleType(arguments.text("--symmetry"));
  const std::size_t order =
      arguments.natural("--order", question.symmetry ? question.symmetry->order().value_or(0) : 0,
                        1, SmallTournament::max_order);
  std::tie(question.min_order, question.max_order) =
      arguments.has("--orders") ? orders_of(arguments, SmallTournament::max_order)
                                : std::pair(order, order);
  if (question.max_order == 0) throw InputError("find needs --order or --orders");
  return question;
}

int run_find(const Arguments& arguments) {
  require_usable_files(arguments, {"--svg"}, {});
  const verify::Question question = question_in(arguments);
  const verify::SearchOptions options = search_options_of(arguments);
  if (arguments.has("--explain")) {
    require_searchable(question, options.method);
    return present(report::plan_report(question, options.method, report_options_of(arguments)),
                   arguments);
  }
  const Interruptible interruptible;
  const Stop stop = with_time_limit(
      question.objective ? interruptible.stop().after(verify::default_seconds_for_objective)
                         : interruptible.stop(),
      arguments);
  const verify::RunState state =
      verify::run_find(question, options, ShownRun("find", arguments, stop).options());
  const int status = present_run(state, report_options_of(arguments), arguments);
  if (const verify::Finding* best = state.census().best();
      best != nullptr && arguments.has("--svg")) {
    const SmallTournament t{Tournament(io::parse_digraph6(best->witness.digraph6))};
    io::write_file(arguments.text("--svg"), report::circle_picture(t));
  }
  return status;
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
          symmetry_option()} +
          search_options() +
          Options{
              define_option(),
              {"--explain", "", "Only print which methods would search, and what keeps one out"},
              {"--svg", "FILE", "Draw the witness"},
              {"--time-limit", "SECONDS", "End after this long (default: 60 with an objective)"},
              json_option(),
              jobs_option(),
              state_option()},
      {"tfvs find 'domination >= 4' --order 19 | tfvs describe -",
       "tfvs find 'max_transitive <= 4' --orders 13..14 --proof-dir proofs",
       "tfvs find strong --minimize hamiltonian_paths --order 7"},
      run_find,
      language_help()};
}

}  // namespace tfvs::cli
