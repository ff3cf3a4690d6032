// Where a job runs may change its speed, and never its verdict or its count.

#include "fake_engine.hpp"
#include "random_statements.hpp"
#include "rounds.hpp"
#include "tfvs/verify/runs/state_format.hpp"
#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/searches.hpp"
#include "tfvs/verify/search/statement_sweeps.hpp"

namespace tfvs {
namespace {

constexpr std::size_t largest_drawn_order = 7;

struct DrawnConjecture {
  Job job;
  Question question;
  // By a plain loop: how many tournaments of each order meet the condition, and the least order of
  // a counterexample.
  std::map<std::size_t, std::size_t> members{};
  std::optional<std::size_t> refuted_at{};
};

// Absent if the statement or the condition may lack a value.
std::optional<DrawnConjecture> draw_conjecture(Random& random) {
  // Most random statements fail on one or two vertices, and few hold.
  const std::string text =
      "n < " + std::to_string(4 + random.below(5)) + " or " + random_truth(random, 2);
  DrawnConjecture drawn{
      {.kind = ConjectureJob{text}, .max_order = largest_drawn_order},
      {.refutes = Statement::parse({text}), .min_order = 5, .max_order = largest_drawn_order}};
  if (random.chance(0.6))
    drawn.question.where = {Statement::parse({*(drawn.job.where = random_truth(random, 1))})};
  for (const Statement& one : drawn.question.conditions()) {
    if (one.node().partial) return std::nullopt;
  }
  Evaluator evaluator({}, Evaluator::Shortcuts::none);
  for (std::size_t order = largest_drawn_order; order > 0; --order) {
    for (const SmallTournament& t : all_tournaments(order)) {
      evaluator.set_digraph(t);
      if (!evaluator.holds(drawn.question.where)) continue;
      ++drawn.members[order];
      if (!evaluator.holds(*drawn.question.refutes)) drawn.refuted_at = order;
    }
  }
  return drawn;
}

// A new run searches only orders above 10. A stored one keeps its cut, so this stores a run that
// has not begun, and that searches the orders of the question.
void store_early_cut(const Question& question, const std::string& directory, std::size_t shards) {
  Outline outline{assertion_sweep(*question.refutes,
                                  {.where = question.where, .max_order = question.min_order - 1})};
  outline.add_search(0, question, SearchMethod::automatic);
  for (std::size_t index = 0; index < shards; ++index) {
    RunState state = fresh_state(plan_of(outline, {}), {index, shards});
    state.generator = current_generator();
    StateFile(directory, state.shard).save(state);
  }
}

RunState stopped_and_resumed(const Job& job, const std::string& directory, std::size_t steps) {
  std::atomic<bool> is_stopped = false;
  const auto step = [&](const auto&...) { is_stopped = is_stopped || steps-- == 0; };
  run_job(job, {.state_directory = directory,
                .stop = {.flag = &is_stopped},
                .progress = step,
                .activity = step});
  return run_job(job, {.jobs = 2, .state_directory = directory});
}

// Returns whether the verdict has a count. That covers the orders that enumeration has ruled out.
bool agrees_with_loop(const Verdict& verdict, DrawnConjecture& drawn) {
  const Status right = drawn.refuted_at        ? Status::refuted
                       : drawn.members.empty() ? Status::undecided
                                               : Status::holds;
  REQUIRE(verdict.status == right);
  REQUIRE(verdict.extent.is_complete());
  if (drawn.refuted_at)
    REQUIRE((verdict.is_smallest && verdict.found.value().order == drawn.refuted_at));
  std::size_t count = verdict.found ? 1 : 0;
  for (const auto& [order, method] : verdict.ruled_out) {
    if (method == SearchMethod::enumerate && drawn.members.contains(order))
      count += drawn.members[order];
  }
  if (verdict.tournaments) REQUIRE(*verdict.tournaments == count);
  return verdict.tournaments.has_value();
}

}  // namespace

TEST_CASE(
    "a conjecture has one verdict and true counts: plainly, in shards, resumed and on a cluster") {
  Random random(28);
  std::map<Status, std::size_t> statuses;
  std::size_t counted_searches = 0;
  for (std::size_t round = 0; round < rounds_of(90); ++round) {
    std::optional<DrawnConjecture> drawn = draw_conjecture(random);
    if (!drawn) continue;
    Job& job = drawn->job;
    CAPTURE(round, std::get<ConjectureJob>(job.kind).statement, job.where.value_or(""));
    const ScratchDirectory scratch;
    const std::size_t shards = 2 + random.below(3);
    const Verdict plain = verdict_of(run_job(job, {}));
    REQUIRE(agrees_with_loop(plain, *drawn));
    ++statuses[plain.status];
    for (std::size_t index = 0; index < shards; ++index)
      run_job(job, {.shard = {index, shards}, .state_directory = scratch / "shards"});
    REQUIRE(agrees_with_loop(verdict_of(merge_shards(scratch / "shards")), *drawn));

    // The other two places sweep all orders, or search the larger ones, or give all to SAT.
    if (round % 3 == 1) {
      store_early_cut(drawn->question, scratch / "resumed", 1);
      store_early_cut(drawn->question, scratch / "cluster", shards);
    } else if (round % 3 == 2) {
      job.method = SearchMethod::sat;
    }
    agrees_with_loop(verdict_of(stopped_and_resumed(job, scratch / "resumed", random.below(14))),
                     *drawn);
    FakeCluster cluster{
        .directory = scratch / "cluster", .shards = shards, .random = Random(round)};
    const Verdict spread = verdict_of(cluster.run(job));
    counted_searches +=
        agrees_with_loop(spread, *drawn) && round % 3 == 1 && spread.ruled_out.contains(5) ? 1U
                                                                                           : 0U;
  }
  for (const Status status : {Status::holds, Status::refuted})
    CHECK(statuses[status] > rounds_of(12));
  CHECK(counted_searches > rounds_of(3));
}

}  // namespace tfvs
