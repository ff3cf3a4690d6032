#include "support.hpp"
#include "tfvs/enumerate/arc_changes.hpp"
#include "tfvs/enumerate/seeded_members.hpp"
#include "tfvs/solver/lp/exact_lp.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/solver/vertex_kernel.hpp"
#include "tfvs/verify/paper/algorithm_claims.hpp"

namespace tfvs {
namespace {

// With every row written down.
Rational value_of_four_cycle_lp(const Digraph& digraph, const Weights& weights) {
  std::vector<Row> rows;
  for (const Vertex a : digraph.vertices()) {
    for (const Vertex b : digraph.out(a)) {
      for (const Vertex c : digraph.out(b)) {
        for (const Vertex d : digraph.out(c) & digraph.in(a)) {
          if (a < std::min({b, c, d})) rows.push_back({{a, b, c, d}, 1});
        }
      }
    }
  }
  return value_of(solve_exactly(rows, weights, {{}, VertexSet(digraph.order())}, {}).dual);
}

// Returns the order of the kernel. `optimum_of` is the oracle.
std::size_t require_right_kernel(const Tournament& t, std::size_t optimum, std::size_t at_most,
                                 const std::function<std::size_t(const Digraph&)>& optimum_of) {
  const std::optional<VertexKernel> kernel = vertex_kernel(t, at_most);
  const std::size_t k = kernel ? kernel->budget : 0;
  const bool has_set = kernel && optimum_of(t.induced(kernel->kept.members())) <= k;
  if (has_set != (optimum <= at_most) ||
      (kernel && (kernel->kept.size() > 5 * k * k + k || k + kernel->forced.size() != at_most)))
    FAIL("wrong for " << at_most << " on " << to_digraph6(t).substr(0, 100));
  return kernel ? kernel->kept.size() : 0;
}

}  // namespace

TEST_CASE("bipartite solves its LP exactly, and stays within twice its value") {
  Random random(33);
  for (std::size_t round = 0; round < 120; ++round) {
    const std::size_t order = 1 + round % 17;
    const Digraph digraph =
        seeded_member(DigraphClass::bipartite, order, round % seeded_shapes, random);
    const Weights weights = random_weights(order, testing_weightings[round / 6 % 4], random);
    const Result result = solve(digraph, weights, {Algorithm::bipartite});
    CAPTURE(to_digraph6(digraph), weights);
    REQUIRE_FALSE(is_within_twice_its_packing(digraph, weights, result).fault);
    REQUIRE(value_of(result.packing) == value_of_four_cycle_lp(digraph, weights));
  }
}

TEST_CASE("a small LP is said to have one optimum only if each vertex has one value") {
  const auto has_one = [](const std::vector<Row>& rows, const Weights& weights) {
    return only_optimum(rows, weights, {}).has_value();
  };
  const std::vector<Row> pairs{{{0, 1}, 1}, {{1, 2}, 1}, {{0, 2}, 1}};
  CHECK(has_one(pairs, {1, 1, 1}));
  CHECK_FALSE(has_one(pairs, {2, 1, 1}));
  CHECK_FALSE(has_one({{{0, 1, 2}, 1}}, {1, 1, 2}));
  CHECK_FALSE(has_one({{{0, 1, 2}, 1}}, {0, 1, 2}));
  CHECK(
      has_one({{{0, 1}, 1}, {{0, 2}, 1}, {{0, 3}, 1}}, {Weight{1} << 40U, Weight{1} << 40U, 1, 1}));
}

TEST_CASE("the claim about bipartite fails for a heavy set, and other input is refused") {
  const Digraph square = digraph_of(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}});
  Answer answer = solve(square, unit_weights(4), {Algorithm::bipartite});
  answer.removed = VertexSet::of(4, {0, 1, 2});
  CHECK_THAT(is_within_twice_its_packing(square, unit_weights(4), answer).fault.value_or(""),
             Contains("removes weight 3"));
  CHECK_THROWS_WITH(solve(paley_tournament(3), unit_weights(3), {Algorithm::bipartite}),
                    Contains("vertex 1 and vertex 2 have an arc"));
}

TEST_CASE("the kernel is right for every budget on all tournaments up to 8 vertices") {
  const auto plainly = [](const Digraph& part) {
    return min_fvs_size(SmallTournament(Tournament(part)));
  };
  std::size_t shrunk = 0;
  for (std::size_t order = 1; order <= 8; ++order) {
    for (const SmallTournament& small : all_tournaments(order)) {
      const Tournament t = small.to_tournament();
      const auto optimum = static_cast<std::size_t>(solve(t, unit_weights(order)).weight);
      for (std::size_t at_most = 0; at_most <= order; ++at_most)
        shrunk += require_right_kernel(t, optimum, at_most, plainly) < order ? 1U : 0U;
    }
  }
  CHECK(shrunk > 10'000);
}

TEST_CASE("the kernel of a nearly transitive tournament is right, and small") {
  const auto by_solver = [](const Digraph& part) {
    return static_cast<std::size_t>(
        solve(part, unit_weights(part.order()), {Algorithm::exact}).weight);
  };
  Random random(34);
  for (std::size_t round = 0; round < 41; ++round) {
    const std::size_t order = round == 0 ? 2000 : 20 + 2 * round;
    Digraph digraph = noisy_order(order, 20.0 / static_cast<double>(order * order), order, random);
    // A few vertices with many upsets are forced, or nearly so.
    for (Vertex v = 0; v < round % 3; ++v) {
      for (Vertex u = 3; u < order; u += 1 + random.below(8))
        digraph = with_arc_toggled(with_arc_toggled(digraph, u, v), v, u);
    }
    const Tournament t(digraph);
    const std::size_t optimum = by_solver(t);
    for (const std::size_t at_most : {optimum / 2, optimum - 1, optimum, 2 * optimum}) {
      const std::size_t kept = require_right_kernel(t, optimum, at_most, by_solver);
      if (order == 2000) CHECK(kept < 100);
    }
  }
}

}  // namespace tfvs
