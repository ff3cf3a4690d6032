#include "random_statements.hpp"
#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/runs/state_format.hpp"
#include "tfvs/verify/search/statement_sweeps.hpp"

namespace tfvs {
namespace {

Scope scope_up_to(std::size_t order, const std::string& where, bool planned) {
  Scope scope{.max_order = order, .planned = planned};
  if (!where.empty()) scope.where = {Statement::parse({where})};
  return scope;
}

// All that a report takes from a run, or the error.
std::string outcome_of(const std::vector<std::string>& texts, const Scope& scope) {
  std::vector<Statement> statements;
  std::vector<std::size_t> rows;
  for (const std::string& text : texts) {
    rows.push_back(statements.size());
    statements.push_back(Statement::parse({text}));
  }
  try {
    const RunState state =
        run_sweep(Sweep{{{ClaimsRun(), std::vector<RowDescription>(rows.size())}},
                        {assertion_stage(statements, rows, scope)}},
                  {});
    std::string outcome;
    for (const ListingOutput output : {ListingOutput::lines, ListingOutput::count})
      outcome += report::report_of(run_sweep(listing_sweep(scope, {output}), {}), {}).text;
    for (const std::size_t row : rows) {
      const Verdict verdict = verdict_of(state, row);
      outcome += " " + verdict.tournaments.value().get_str() + " " + name_of(verdict.status) +
                 verdict.counterexample().value_or(Witness{}).digraph6;
    }
    return outcome;
  } catch (const InputError& error) {
    return error.what();
  }
}

}  // namespace

TEST_CASE("working by parent changes no count, witness, listing or error") {
  Random random(27);
  std::size_t held = 0;
  for (std::size_t round = 0; round < 240; ++round) {
    // Most random statements fail on one or two vertices, where there is nothing to settle.
    const auto statement = [&] { return "n < 5 or " + random_truth(random, 1 + round % 2); };
    std::vector<std::string> texts{statement()};
    if (round % 4 == 0) texts.push_back(statement());
    const std::string where = round % 3 == 0 ? random_truth(random, 1) : "";
    CAPTURE(texts, where);
    const std::string plain = outcome_of(texts, scope_up_to(6, where, false));
    REQUIRE(outcome_of(texts, scope_up_to(6, where, true)) == plain);
    held += plain.ends_with("holds") ? 1U : 0U;
  }
  CHECK(held > 40);
}

TEST_CASE("an order that is settled far above its tournaments gets its number by formula") {
  const Statement statement = Statement::parse({"fvs <= n - 3 or n < 4"});
  const RunState state = run_sweep(assertion_sweep(statement, {.max_order = 11}), {});
  for (const auto& [order, record] : state.census().orders)
    CHECK(record.has_uncounted == (order >= 10));
  CHECK(verdict_of(parse_state(format_state(state), "")).tournaments == 913'685'252);

  // A shard counts, and an order that is not finished has no formula.
  const RunState shard =
      run_sweep(assertion_sweep(statement, {.max_order = 10}), {.shard = {0, 500}});
  CHECK(verdict_of(shard).tournaments);
  RunState stopped = state;
  --stopped.done;
  CHECK(verdict_of(parse_state(format_state(stopped), "")).tournaments == 9'932'004);

  // Nor has one shard, which a task on a cluster may have left uncounted.
  RunState task = run_sweep(assertion_sweep(statement, {.max_order = 11}),
                            {.shard = {0, 8}, .place = AsTask{1e6}});
  CHECK(verdict_of(task).status == Status::holds);
  CHECK_FALSE(verdict_of(task).tournaments);
}

TEST_CASE("a piece that is split keeps its tournaments and their order") {
  const Enumeration all(HereditaryClass(Family::t5()), 12);
  const auto lines_of = [](const Enumeration& enumeration, std::size_t piece) {
    std::string lines;
    enumeration.visit_piece(piece, [&](const SmallDigraph& t) { lines += to_digraph6(t); });
    return lines;
  };
  std::size_t parts = 0;
  for (std::size_t piece = 0; piece < all.pieces(); piece += 50) {
    const Enumeration finer = all.split(piece);
    std::string lines;
    for (std::size_t i = 0; i < finer.pieces(); ++i, ++parts) lines += lines_of(finer, i);
    REQUIRE(lines == lines_of(all, piece));
  }
  CHECK(parts > 20);
}

TEST_CASE("the formula of Davis gives the known numbers of tournaments") {
  for (std::size_t order = 1; order <= 8; ++order)
    CHECK(count_tournaments(order) == all_tournaments(order).size());
  CHECK(count_tournaments(12).get_str() == "154108311168");
  CHECK(count_tournaments(15).get_str() == "31021002160355166848");
}

}  // namespace tfvs
