#include <atomic>

#include "support.hpp"
#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/solver/approximate/minimal.hpp"
#include "tfvs/solver/exact/bound_table.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/exact/fixed_set.hpp"
#include "tfvs/solver/improve/block_packing.hpp"
#include "tfvs/solver/improve/local_search.hpp"
#include "tfvs/solver/search/portfolio.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/solver/time_budget.hpp"
#include "tfvs/verify/judge/check.hpp"
#include "tfvs/verify/judge/cycles.hpp"
#include "tfvs/verify/judge/oracle.hpp"

namespace tfvs {
namespace {

constexpr std::array all_engines{russian_doll_search, first_vertex_search, hitting_set_search,
                                 core_guided_search};

// From the worst answer, so that the engine has to find the set as well as the proof.
Weight optimum_by(Engine engine, const Digraph& digraph, const Weights& weights) {
  Answer answer{digraph.vertices(), {}, 0};
  WorkCounter counter;
  engine(digraph, weights, answer, counter, {});
  REQUIRE(find_cycle(digraph, digraph.vertices() - answer.removed).empty());
  REQUIRE(answer.lower_bound == weight_of(answer.removed, weights));
  return answer.lower_bound;
}

Weights positive_weights(std::size_t order, std::size_t round, Random& random) {
  return round % 4 == 0 ? unit_weights(order)
                        : random_weights(order, testing_weightings[round % 4], random);
}

}  // namespace

TEST_CASE("each engine alone agrees with brute force, open pairs included") {
  Random random(13);
  for (std::size_t round = 0; round < 600; ++round) {
    const std::size_t order = 1 + round % 11;
    const Digraph digraph =
        random_digraph(order, random.fraction() / 2, 0.3 * static_cast<double>(round % 3), random);
    const Weights weights = positive_weights(order, round, random);
    CAPTURE(to_digraph6(digraph), weights);
    const Weight optimum = brute_force_optimum(digraph, weights);
    for (const Engine engine : all_engines) {
      REQUIRE(optimum_by(engine, digraph, weights) == optimum);
    }
  }
}

TEST_CASE("each engine alone agrees with CaDiCaL on larger input") {
  Random random(14);
  for (std::size_t round = 0; round < 48; ++round) {
    const std::size_t order = 18 + round % 7;
    const double open = round % 3 == 0 ? 0.6 : 0;
    const Digraph digraph = random_digraph(order, 0.1 + random.fraction() * 0.4, open, random);
    const Weights weights = positive_weights(order, round % 8 == 2 ? 0 : round, random);
    CAPTURE(to_digraph6(digraph), weights);
    const Weight optimum = Oracle(digraph).optimum(weights);
    CHECK(optimum_by(russian_doll_search, digraph, weights) == optimum);
    CHECK(optimum_by(hitting_set_search, digraph, weights) == optimum);
    CHECK(optimum_by(core_guided_search, digraph, weights) == optimum);
    CHECK(solve(digraph, weights).weight == optimum);
    if (open == 0) CHECK(optimum_by(first_vertex_search, digraph, weights) == optimum);
  }
}

TEST_CASE("the engines agree with each other at every width of set") {
  Random random(15);
  for (std::size_t round = 0; round < 40; ++round) {
    const Digraph sparse = random_digraph(40, 0.03 + random.fraction() / 8,
                                          0.2 * static_cast<double>(round % 2), random);
    const Weights weights = positive_weights(40, round / 2, random);
    CHECK(optimum_by(hitting_set_search, sparse, weights) ==
          optimum_by(russian_doll_search, sparse, weights));
  }
  for (const std::size_t order : {64U, 65U, 129U, 257U, 513U, 1030U}) {
    const Tournament local = noisy_order(order, 0.12, 4, random);
    const Weights weights = random_weights(order, Weighting::up_to_100, random);
    const Weight optimum = optimum_by(russian_doll_search, local, weights);
    CHECK(optimum_by(hitting_set_search, local, weights) == optimum);
    CHECK(optimum_by(core_guided_search, local, weights) == optimum);
  }
  const Tournament uniform = uniform_tournament(70, random);
  for (const Weights& weights :
       {unit_weights(70), random_weights(70, Weighting::up_to_100, random)}) {
    CHECK(optimum_by(first_vertex_search, uniform, weights) ==
          optimum_by(russian_doll_search, uniform, weights));
  }
}

TEST_CASE("cycles of any length count, in any component") {
  const Digraph square = digraph_of(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}});
  CHECK(solve(square, unit_weights(4)).weight == 1);
  CHECK_THROWS_WITH(solve(square, unit_weights(4), {Algorithm::mvv}), Contains("--ties break"));
  const Digraph two =
      digraph_of(7, {{5, 0}, {0, 3}, {3, 5}, {6, 2}, {2, 4}, {4, 6}, {1, 0}, {3, 2}});
  const Result result = solve(two, unit_weights(7));
  CHECK(result.weight == 2);
  CHECK_FALSE(result.removed.contains(1));
  CHECK(solve(square, {0, 0, 0, 0}).removed.size() == 1);
}

TEST_CASE("a set that is made minimal is an FVS that needs each of its vertices") {
  Random random(26);
  for (const double open : {0.0, 0.5, 0.95}) {
    const Digraph digraph = random_digraph(140, 0.2, open, random);
    VertexSet removed = digraph.vertices();
    make_minimal(digraph, random_weights(140, Weighting::with_zeros, random), removed);
    const VertexSet kept = digraph.vertices() - removed;
    CHECK(find_cycle(digraph, kept).empty());
    for (const Vertex v : removed)
      CHECK_FALSE(find_cycle(digraph, kept | VertexSet::of(140, {v})).empty());
  }
}

TEST_CASE("the answer does not depend on the number of threads") {
  Random random(16);
  const Tournament t = noisy_order(70, 0.06, 70, random);
  const Result alone = solve(t, unit_weights(70), {.algorithm = Algorithm::exact, .jobs = 1});
  CHECK(alone.optimal());
  for (const std::size_t jobs : {2U, 8U}) {
    CHECK(solve(t, unit_weights(70), {.algorithm = Algorithm::exact, .jobs = jobs}).removed ==
          alone.removed);
  }
}

TEST_CASE("a search that is stopped at once still gives a valid set, and claims no more") {
  Random random(17);
  const Tournament t = uniform_tournament(300, random);
  const std::atomic<bool> stopped = true;
  const Result result = solve(t, unit_weights(300), {.stop = {.flag = &stopped}});
  CHECK_FALSE(result.optimal());
  CHECK_FALSE(find_fault(t, unit_weights(300), result.removed.members(), result.packing));
}

TEST_CASE("a signal that comes while the first answer is made waits for the least run time") {
  std::atomic<bool> stopped = false;
  const auto start = Stop::Clock::now();
  Stop stop = with_min_run_time({.flag = &stopped});
  stopped = true;
  CHECK(stop.not_before >= start + min_run_time);
  stop.not_before = start + std::chrono::hours(1);
  CHECK_FALSE(stop.requested());
  CHECK_FALSE(stop.after(0).requested());
  stop.not_before = start;
  CHECK(stop.requested());
}

TEST_CASE("an engine that is stopped leaves a true bound and a true FVS") {
  Random random(18);
  const Tournament t = uniform_tournament(80, random);
  const Weights unit = unit_weights(80);
  const Weight optimum = optimum_by(first_vertex_search, t, unit);
  for (const Engine engine : all_engines) {
    Answer answer{t.vertices(), {}, 0};
    WorkCounter counter([](std::uint64_t) { throw Stopped(); });
    CHECK_THROWS_AS(engine(t, unit, answer, counter, {}), Stopped);
    CHECK(answer.lower_bound <= optimum);
    CHECK(find_cycle(t, t.vertices() - answer.removed).empty());
  }
}

TEST_CASE("the task with least work wins, and one that is too large says so") {
  const auto needing = [](std::uint64_t slices, bool arrives) {
    return [=](WorkCounter& counter) {
      for (std::uint64_t i = 0; i < slices; ++i) counter.tick(1'000'000);
      return arrives;
    };
  };
  const std::vector<PortfolioTask> tasks{{needing(1'000'000'000, true)},
                                         {needing(1, false)},
                                         {needing(30, true)},
                                         {needing(2, true), 50'000'000}};
  for (const std::size_t jobs : {1U, 2U, 4U}) CHECK(run_portfolio(tasks, jobs, {}).winner == 2);
  CHECK_FALSE(run_portfolio({tasks[0]}, 1, Stop().after(0)).winner);
  const auto too_large = [](WorkCounter&) -> bool { throw TooLarge("this", "too many"); };
  CHECK(run_portfolio({tasks[1], {too_large}}, 1, {}).limits ==
        std::vector<std::string>{"this would take too much memory: too many"});
}

TEST_CASE("a full table forgets, but never answers for another set") {
  WorkCounter counter;
  BoundTable table(FixedSet<2>(), 4096, false, counter);
  const auto set_of = [](Weight number) {
    FixedSet<2> set;
    set.words()[static_cast<std::size_t>(number % 2)] = static_cast<std::uint64_t>(number + 1) / 2;
    return set;
  };
  for (Weight number = 1; number <= 5000; ++number) table.store(set_of(number), {number, true});
  int remembered = 0;
  for (Weight number = 1; number <= 5000; ++number) {
    Bound bound{max_total_weight};
    table.tighten(set_of(number), bound);
    REQUIRE(bound.most == (bound.is_exact ? number : max_total_weight));
    remembered += bound.is_exact ? 1 : 0;
  }
  CHECK((remembered > 0 && remembered <= 128));
}

TEST_CASE("annealing and blocks bring a random tournament within 1.4, by a checked certificate") {
  Random random(19);
  const Tournament t = uniform_tournament(200, random);
  for (const Weights& weights :
       {unit_weights(200), random_weights(200, Weighting::with_ties, random)}) {
    WorkCounter counter;
    VertexSet removed = t.vertices();
    anneal(t, weights, removed, 5000, random, counter);
    LocalRatio ratio(weights, t.vertices());
    subtract_blocks(t, 40, ratio, counter);
    CHECK_FALSE(find_fault(t, weights, removed.members(), ratio.packing()));
    CHECK(10 * weight_of(removed, weights) <= 14 * ratio.value());
  }
}

}  // namespace tfvs
