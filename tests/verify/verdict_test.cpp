// The verdict is a function of the records alone, so these tests write the records by hand.

#include "tfvs/verify/runs/verdict.hpp"

#include "support.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/runs/shards.hpp"

namespace tfvs {
namespace {

// The orders 1 to 3 are swept in one piece each, and `done` of those pieces are done.
RunState swept_to_3(std::size_t done, const std::string& where = "", const Shard& shard = {}) {
  RunState state{.description = {ConjectureRun(),
                                 {{.where = where, .orders = GeneratedOrders{1, 3, {1, 2, 3}}}}},
                 .shard = shard,
                 .pieces = shard.share_of(3),
                 .done = shard.share_of(done),
                 .pieces_of_all_shards = 3};
  for (std::size_t piece = shard.index; piece < done; piece += shard.count)
    state.census().orders[piece + 1].tournaments = piece == 2 ? 2 : 1;
  state.census().reached = done;
  state.rule_out_swept_orders();
  return state;
}

RunState searched_to_5(const std::string& where = "", const Shard& shard = {}) {
  RunState state = swept_to_3(3, where, shard);
  state.description.rows[0].search = {4, 5};
  return state;
}

Finding finding_on(std::size_t order, SearchMethod method) {
  return {{to_digraph6(SmallTournament::transitive(order)), "it is false"}, order, method};
}

std::string said_of(const RunState& state) {
  return report::report_of(state, {}).text;
}

}  // namespace

TEST_CASE("a sweep holds only once every order is ruled out, and if it was about something") {
  CHECK(said_of(swept_to_3(3)) == "Holds up to 3 vertices, on 4 tournaments.\n");
  CHECK(verdict_of(swept_to_3(2)).status == Status::undecided);
  CHECK(verdict_of(swept_to_3(2)).holds_up_to == 2);
  RunState empty = swept_to_3(3, "rare");
  for (auto& [order, record] : empty.census().orders) record.tournaments = 0;
  CHECK(said_of(empty) == "Undecided. No tournament met the condition rare.\n");
  RunState unplanned{{ConjectureRun(), {{.orders = GeneratedOrders{1, 0}}}}};
  CHECK_FALSE(verdict_of(unplanned).extent.finished);
}

TEST_CASE("a counterexample is smallest only if all smaller orders are ruled out") {
  RunState state = searched_to_5();
  state.census().orders[5].found = finding_on(5, SearchMethod::sat);
  CHECK((verdict_of(state).status == Status::refuted && !verdict_of(state).is_smallest));
  CHECK(verdict_of(state).orders == "1-3,5");
  CHECK_THAT(said_of(state), Contains("There may be a smaller one, on 4 vertices or more."));
  state.census().orders[4].ruled_out_by = SearchMethod::sat;
  CHECK_THAT(said_of(state),
             StartsWith("Refuted. Here is a smallest counterexample, found by SAT"));

  // On a cluster, one shard may have searched before another finds a counterexample in the sweep.
  state.census().orders[3] = {.found = finding_on(3, SearchMethod::enumerate)};
  const Verdict swept = verdict_of(state);
  CHECK((swept.is_smallest && !swept.is_by_search && swept.tournaments == 3));
  CHECK(swept.ruled_out.size() == 2);
}

TEST_CASE("the count of a file ends at the order of its smallest counterexample, even at order 0") {
  RunState state{.description = {.kind = ConjectureRun(), .rows = {RowDescription()}, .input = ""},
                 .done = 1};
  state.census().orders[3].tournaments = 2;
  state.census().orders[4].found = finding_on(4, SearchMethod::enumerate);
  CHECK(verdict_of(state).tournaments == 3);
  state.census().orders[0].found = finding_on(0, SearchMethod::enumerate);
  CHECK(verdict_of(state).tournaments == 1);
}

TEST_CASE("a searched order has a count only if enumeration or a formula knows it") {
  RunState state = searched_to_5();
  state.census().orders[4] = {
      .ruled_out_by = SearchMethod::enumerate, .tournaments = 1, .has_uncounted = true};
  state.census().orders[5].tournaments = 7;
  CHECK_THAT(said_of(state), StartsWith("Undecided. Order 5 is open."));
  state.census().orders[5].ruled_out_by = SearchMethod::sat;
  CHECK(said_of(state) ==
        "Holds up to 5 vertices.\nOrders without a counterexample: 1 to 4 by enumeration; 5 by "
        "SAT.\n");
  CHECK(verdict_of(state).tournaments == 4 + 4);
  state.description.rows[0].where = "strong";
  CHECK_FALSE(verdict_of(state).tournaments);
  state.census().orders[4].has_uncounted = false;
  CHECK(verdict_of(state).tournaments == 4 + 1);
  state.census().orders[4].has_uncounted.reset();
  CHECK_FALSE(verdict_of(state).tournaments);
}

TEST_CASE("the shards of a search give a count only if each of them has counted its share") {
  std::vector<RunState> shards{searched_to_5("strong", {0, 2}), searched_to_5("strong", {1, 2})};
  for (RunState& shard : shards) {
    for (const std::size_t order : {4U, 5U})
      shard.census().orders[order] = {.share_ruled_out_by = {"enumerate"}, .tournaments = 10};
  }
  CHECK(verdict_of(sum_of(shards)).tournaments == 4 + 40);
  CHECK_THAT(said_of(shards[0]), StartsWith("Holds on the tournaments of this shard alone."));
  adopt_findings(shards[0], sum_of(shards));
  shards[1] = searched_to_5("strong", {1, 2});
  CHECK(verdict_of(sum_of(shards)).status == Status::holds);
  CHECK_FALSE(verdict_of(sum_of(shards)).tournaments);
}

TEST_CASE("a value is optimal only once its order is ruled out") {
  RunState state{{FindRun(),
                  {{.search = SearchDescription{
                        .min_order = 4, .max_order = 4, .maximize = "fvs", .target = "3"}}}}};
  CHECK(said_of(state) == "Undecided. Open orders: 4.\n");
  OrderRecord& record = state.census().orders[4];
  record.found = finding_on(4, SearchMethod::sat);
  record.found->value = 2;
  CHECK_FALSE(verdict_of(state).extent.finished);
  CHECK_THAT(report::report_of(state, {.json = true}).text, Contains(R"("optimal":false)"));
  CHECK(report::report_of(state, {}).notes.back() == "The target 3 was not reached.");
  record.ruled_out_by = SearchMethod::enumerate;
  CHECK(verdict_of(state).extent.finished);
  CHECK_THAT(report::report_of(state, {.json = true}).text,
             Contains(R"("optimal":true,"ruled_out":{})"));
  record.found.reset();
  CHECK_THAT(said_of(state), StartsWith("None.\n"));
}

}  // namespace tfvs
