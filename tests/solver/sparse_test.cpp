#include <functional>

#include "support.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/exact/sparse_reduction.hpp"
#include "tfvs/solver/improve/cycle_lp.hpp"
#include "tfvs/solver/improve/merge.hpp"
#include "tfvs/solver/improve/order_annealing.hpp"
#include "tfvs/solver/search/exact.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/solver/sparse/short_cycles.hpp"
#include "tfvs/verify/judge/check.hpp"
#include "tfvs/verify/judge/cycles.hpp"
#include "tfvs/verify/judge/oracle.hpp"
#include "tfvs/verify/judge/proof/proof.hpp"

namespace tfvs {
namespace {

SparseDigraph lists_of(const Digraph& digraph) {
  return {digraph, digraph.vertices().members()};
}

Weights small_weights(std::size_t order, std::size_t round, Random& random) {
  Weights weights(order);
  for (Weight& weight : weights)
    weight = 1 + static_cast<Weight>(random.below(1 + 3 * (round % 3)));
  return weights;
}

VertexSet lightest_by_brute_force(const Digraph& digraph, const Weights& weights) {
  VertexSet best = digraph.vertices();
  VertexSet set = best;
  for (const std::uint32_t mask : all_feedback_sets(digraph)) {
    set.words()[0] = mask;
    if (weight_of(set, weights) < weight_of(best, weights)) best = set;
  }
  return best;
}

bool is_fvs(const Digraph& digraph, const VertexSet& removed) {
  return find_cycle(digraph, digraph.vertices() - removed).empty();
}

}  // namespace

TEST_CASE("only with_short_cycles takes loops and 2-cycles, and it counts them") {
  std::vector<VertexSet> rows{VertexSet::of(3, {0, 1}), VertexSet::of(3, {0, 2}), VertexSet(3)};
  const Digraph digraph = Digraph::with_short_cycles(rows);
  CHECK((digraph.loops() == 1 && digraph.two_cycles() == 1 && digraph.open_pairs() == 1));
  CHECK(digraph.induced({1, 2}) == digraph_of(2, {{0, 1}}));
  CHECK_THROWS_WITH(Digraph(rows), Contains("loop"));
  CHECK_THROWS_WITH(Tournament(digraph.induced({0, 1})), Contains("loop"));
  CHECK_THROWS_WITH(solve(digraph, unit_weights(3), {Algorithm::mvv}), Contains("2-cycles"));
}

TEST_CASE("solve and each engine agree with brute force on any digraph") {
  Random random(80);
  for (std::size_t round = 0; round < 500; ++round) {
    const std::size_t order = 1 + round % 11;
    const bool has_loops = round % 2 == 0;
    const Digraph digraph = any_digraph(order, random.fraction() / 2, random, has_loops);
    const Weights weights = has_loops
                                ? random_weights(order, testing_weightings[round / 2 % 4], random)
                                : small_weights(order, round, random);
    CAPTURE(to_digraph6(digraph), weights);
    const Weight optimum = weight_of(lightest_by_brute_force(digraph, weights), weights);
    const Result result = solve(digraph, weights, {.strong_certificate = true});
    REQUIRE((result.optimal() && result.weight == optimum));
    REQUIRE_FALSE(find_fault(digraph, weights, result.removed.members(), result.packing));
    const std::vector<Vertex> all = digraph.vertices().members();
    const std::size_t needs = lightest_by_brute_force(digraph, unit_weights(order)).size();
    REQUIRE_FALSE(find_fault(digraph, unit_weights(order), all, {{all, needs, 1}}));
    REQUIRE(find_fault(digraph, unit_weights(order), all, {{all, needs + 1, 1}}));
    if (has_loops) continue;
    for (const Engine engine :
         {russian_doll_search, first_vertex_search, hitting_set_search, core_guided_search}) {
      Answer answer{digraph.vertices(), {}, 0};
      WorkCounter counter;
      engine(digraph, weights, answer, counter, {});
      REQUIRE((answer.lower_bound == optimum && is_fvs(digraph, answer.removed)));
    }
  }
}

TEST_CASE("each reduction alone keeps the optimum, and an optimum can be carried back") {
  const std::vector<std::function<bool(SparseReduction&, Vertex)>> rules{
      &SparseReduction::keep_if_outweighing, &SparseReduction::take_dominating_partner,
      &SparseReduction::defer_if_simplicial, &SparseReduction::drop_dominated_arcs,
      [](SparseReduction& reduction, Vertex) { return reduction.drop_idle_arcs(); }};
  Random random(81);
  for (const auto& rule : rules) {
    std::size_t fitted = 0;
    for (std::size_t round = 0; round < 1500; ++round) {
      const std::size_t order = 3 + round % 7;
      const Digraph digraph = any_digraph(order, random.fraction() / 2, random, false);
      const Weights weights = small_weights(order, round, random);
      SparseReduction reduction(lists_of(digraph), weights);
      bool fits = false;
      for (Vertex v = 0; v < order; ++v) fits |= rule(reduction, v);
      if (!fits) continue;
      ++fitted;
      CAPTURE(to_digraph6(digraph), weights);
      const VertexSet rest =
          lightest_by_brute_force(reduction.graph().dense(), reduction.weights());
      const Weight optimum = weight_of(lightest_by_brute_force(digraph, weights), weights);
      REQUIRE(reduction.cost() + weight_of(rest, reduction.weights()) == optimum);
      REQUIRE(weight_of(reduction.completed(rest), weights) == optimum);
      REQUIRE(is_fvs(digraph, reduction.completed(rest)));
    }
    CHECK(fitted > 30);
  }
}

TEST_CASE("sparse digraphs get CaDiCaL's optimum, a true certificate and a proof, at any jobs") {
  Random random(82);
  for (std::size_t round = 0; round < 60; ++round) {
    const std::size_t order = 30 + random.below(round < 30 ? 6 : 60);
    const Digraph digraph = any_digraph(order, 3 / static_cast<double>(order), random);
    const Weights weights = small_weights(order, round, random);
    CAPTURE(to_digraph6(digraph), weights);
    const Result result = solve(
        digraph, weights, {.algorithm = Algorithm::exact, .strong_certificate = round % 2 == 0});
    REQUIRE(result.optimal());
    if (round < 30) REQUIRE(result.weight == Oracle(digraph).optimum(weights));
    REQUIRE_FALSE(find_fault(digraph, weights, result.removed.members(), result.packing));
    TextSink sink;
    const Answer again =
        proved_fvs(digraph, weights, {.algorithm = Algorithm::exact, .jobs = 3}, sink).answer;
    REQUIRE(check_proof(digraph, weights, {sink.text}).bound == result.weight);
    if (round % 2 == 1) REQUIRE(again.removed == result.removed);
  }
}

TEST_CASE("annealing gives feedback sets, and a merge is as light as either") {
  Random random(83);
  Weight gained = 0;
  for (std::size_t round = 0; round < 30; ++round) {
    const Digraph digraph = any_digraph(150, 0.025, random, false);
    const Weights weights = small_weights(150, round, random);
    const SparseDigraph lists = lists_of(digraph);
    WorkCounter counter;
    OrderAnnealing annealing(lists, weights, random);
    annealing.descend({});
    VertexSet best = annealing.lightest();
    annealing.cool(300'000, {}, counter);
    const VertexSet other = annealing.lightest();
    REQUIRE((is_fvs(digraph, best) && is_fvs(digraph, other)));
    const Weight before = std::min(weight_of(best, weights), weight_of(other, weights));
    CHECK(merge_into(best, other, lists, weights, 1'000'000'000, counter));
    REQUIRE((is_fvs(digraph, best) && weight_of(best, weights) <= before));
    gained += before - weight_of(best, weights);
  }
  CHECK(gained > 0);
}

TEST_CASE("the cycle LP reaches its known value, as an exact packing") {
  // Each vertex beats the next two, so each cycle has over half of the 41, and all rotations fit.
  std::vector<std::pair<Vertex, Vertex>> arcs;
  for (Vertex v = 0; v < 41; ++v) arcs.insert(arcs.end(), {{v, (v + 1) % 41}, {v, (v + 2) % 41}});
  const Digraph digraph = digraph_of(41, arcs);
  const Weights weights(41, 21);
  const SparseDigraph lists = lists_of(digraph);
  const Packing greedy = pack_short_cycles(lists, weights, {});
  CHECK(bound_of(greedy) == 21);
  CycleLp lp(lists, weights, greedy, {});
  for (WorkCounter counter; !lp.is_solved();) lp.advance(counter);
  CHECK(bound_of(lp.packing()) == 41);
  CHECK_FALSE(find_fault(digraph, weights, {0, 1}, lp.packing()));
}

}  // namespace tfvs
