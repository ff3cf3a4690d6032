#include <atomic>

#include "support.hpp"
#include "tfvs/solver/search/minimal_sets.hpp"
#include "tfvs/solver/search/optima.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs {
namespace {

using Masks = std::vector<std::uint32_t>;

std::uint32_t mask_of(const VertexSet& set) {
  return static_cast<std::uint32_t>(set.words()[0]);
}

Masks sorted_masks(const std::vector<VertexSet>& sets) {
  Masks masks;
  std::ranges::transform(sets, std::back_inserter(masks), mask_of);
  std::ranges::sort(masks);
  return masks;
}

Masks optima_by_brute_force(const Digraph& digraph, const Weights& weights) {
  const auto weight = [&](std::uint32_t mask) {
    VertexSet set(digraph.order());
    set.words()[0] = mask;
    return weight_of(set, weights);
  };
  Masks sets = all_feedback_sets(digraph);
  const Weight least = weight(std::ranges::min(sets, {}, weight));
  std::erase_if(sets, [&](std::uint32_t mask) { return weight(mask) > least; });
  std::ranges::sort(sets);
  return sets;
}

}  // namespace

TEST_CASE("all optima are those of brute force, however few are listed") {
  Random random(90);
  for (std::size_t round = 0; round < 400; ++round) {
    const std::size_t order = 1 + round % 13;
    const Digraph digraph = round % 3 == 0
                                ? any_digraph(order, random.fraction() / 2, random)
                                : random_digraph(order, 0.4, round % 3 == 1 ? 0 : 0.4, random);
    Weights weights = round % 5 < 3 ? random_weights(order, testing_weightings[round % 5], random)
                                    : unit_weights(order);
    if (round % 10 == 9)
      weights.assign(order, max_total_weight / static_cast<Weight>(order + round % 40));
    CAPTURE(to_digraph6(digraph), weights);
    const Masks expected = optima_by_brute_force(digraph, weights);
    std::uint32_t in_all = ~0U;
    std::uint32_t in_any = 0;
    for (const std::uint32_t mask : expected) {
      in_all &= mask;
      in_any |= mask;
    }
    for (const std::size_t limit : {expected.size(), std::size_t{2}}) {
      const Optima optima = all_optima(digraph, weights, solve(digraph, weights), {}, limit);
      REQUIRE(optima.is_complete == (expected.size() <= limit));
      REQUIRE(optima.sets.size() == std::min(limit, expected.size()));
      REQUIRE(std::ranges::includes(expected, sorted_masks(optima.sets)));
      REQUIRE(mask_of(optima.always_removed) == in_all);
      REQUIRE(mask_of(digraph.vertices() - optima.never_removed) == in_any);
      REQUIRE(optima.undecided.empty());
    }
  }
}

TEST_CASE("what a stop leaves undecided about the optima is said to be so") {
  const Digraph digraph = digraph_of(4, {{0, 1}, {1, 2}, {2, 0}, {0, 3}});
  const std::atomic<bool> stopped = true;
  const Optima optima = all_optima(digraph, unit_weights(4), solve(digraph, unit_weights(4)),
                                   {.stop = {.flag = &stopped}}, 9);
  CHECK((!optima.is_complete && optima.sets.size() == 1 && optima.always_removed.empty()));
  CHECK((mask_of(optima.undecided) == 7 && mask_of(optima.never_removed) == 8));
}

TEST_CASE("the minimal sets are those of brute force, each once") {
  Random random(91);
  for (std::size_t round = 0; round < 200; ++round) {
    const Tournament t(random_digraph(1 + round % 12, random.fraction() / 2, 0, random));
    const Masks all = all_feedback_sets(t);
    Masks expected;
    std::ranges::copy_if(all, std::back_inserter(expected), [&](std::uint32_t mask) {
      for (Vertex v = 0; v < t.order(); ++v) {
        if ((mask >> v & 1U) != 0 &&
            std::ranges::binary_search(all, mask ^ 1U << v, std::greater()))
          return false;
      }
      return true;
    });
    std::ranges::sort(expected);
    std::vector<VertexSet> found;
    CHECK(for_each_minimal_fvs(
        t, [&](const VertexSet& set) { return !found.emplace_back(set).words().empty(); }, {}));
    REQUIRE(sorted_masks(found) == expected);
  }
}

}  // namespace tfvs
