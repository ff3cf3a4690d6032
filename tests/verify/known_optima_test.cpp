#include "tfvs/verify/certify/known_optima.hpp"

#include "support.hpp"

namespace tfvs {
namespace {

Weights weights_for_round(std::size_t order, std::size_t round, Random& random) {
  const std::size_t kind = round % (testing_weightings.size() + 1);
  return kind == 0 ? unit_weights(order)
                   : random_weights(order, testing_weightings.at(kind - 1), random);
}

std::vector<Solved> solved_parts(std::size_t count, std::size_t round, Random& random) {
  std::vector<Solved> parts;
  while (parts.size() < count) {
    const std::size_t order = 1 + random.below(12 / count);
    parts.push_back(solved_by_judge(
        {any_digraph(order, 0.4, random), weights_for_round(order, round, random)}, {}));
  }
  return parts;
}

void require_optimal(const Solved& built, Random& random) {
  const Solved one = shuffled_and_checked(built, random);
  REQUIRE(one.optimum() == brute_force_optimum(one.instance.digraph, one.instance.weights));
}

}  // namespace

TEST_CASE("unions, joins and further arcs have the optimum that they claim") {
  Random random(41);
  std::size_t backward_arcs = 0;
  for (std::size_t round = 0; round < 100; ++round) {
    const std::vector<Solved> parts = solved_parts(2 + round % 3, round, random);
    require_optimal(two_way_join(parts), random);
    const Solved apart = disjoint_union(parts);
    require_optimal(apart, random);
    MoreArcs arcs(apart, round % 2 == 0);
    for (std::size_t tries = 0; tries < 40; ++tries) {
      const Vertex from = random.below(apart.order());
      const Vertex to = random.below(apart.order());
      backward_arcs += arcs.add(from, to) && to < from ? 1U : 0U;
    }
    const Solved more = std::move(arcs).result();
    require_optimal(more, random);
    if (round % 2 == 1)
      REQUIRE(more.instance.digraph.two_cycles() == apart.instance.digraph.two_cycles());
  }
  CHECK(backward_arcs > 100);
}

TEST_CASE("twins and detours have the optimum that they claim") {
  Random random(42);
  for (std::size_t round = 0; round < 100; ++round) {
    std::vector<Weights> twins(4);
    for (Weights& some : twins) some = weights_for_round(1 + random.below(3), round, random);
    require_optimal(with_twins(any_digraph(4, 0.5, random, false), twins, round % 2 == 0, {}),
                    random);

    const Solved base =
        solved_by_judge({any_digraph(5, 0.5, random), weights_for_round(5, round, random)}, {});
    std::vector<Detour> detours;
    for (const Vertex tail : random.permutation(5)) {
      const VertexSet& heads = base.instance.digraph.out(tail);
      if (heads.empty() || detours.size() == 2) continue;
      detours.push_back({tail, heads.first(), random.below(5)});
    }
    require_optimal(with_detours(base, detours), random);
  }
}

TEST_CASE("a construction whose set leaves a cycle is a fault") {
  Random random(43);
  const Solved wrong{{paley_tournament(3), unit_weights(3)}, VertexSet(3)};
  CHECK_THROWS_WITH(shuffled_and_checked(wrong, random), Contains("leaves a cycle"));
  CHECK_THROWS_WITH(with_detours(lone_vertex(1), {{0, 0}}), Contains("needs an arc"));
}

}  // namespace tfvs
