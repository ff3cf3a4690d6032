#include "tfvs/enumerate/generate.hpp"

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::enumerate {
namespace {

// For u < v the arc is u→v unless `reversed(u, v)`; then the vertices are shuffled.
template <class Reversed>
Tournament shuffled_order(std::size_t order, Random& random, const Reversed& reversed) {
  std::vector<VertexSet> forward(order, VertexSet(order));
  std::vector<VertexSet> backward = forward;
  for (Vertex u = 0; u < order; ++u) {
    for (Vertex v = u + 1; v < order; ++v) (reversed(u, v) ? backward : forward)[u].insert(v);
  }
  const Digraph upsets(std::move(backward));
  for (Vertex u = 0; u < order; ++u) forward[u] |= upsets.in(u);
  return Tournament(Digraph(std::move(forward)).induced(random.permutation(order)));
}

constexpr std::size_t t7_free_window = 5;

// A member of T7 is strong, or is the strong ST6 (no TT4) with any other vertex. Consecutive
// vertices of a strong subtournament are at most a window apart.
bool completes_t7(const SmallTournament& recent, Mask chosen) {
  if (has_transitive(recent.rows(), chosen, 5)) return false;
  if (size_of(chosen) == 6 && !has_transitive(recent.rows(), chosen, 4)) return true;
  if (size_of(chosen) == 7) return true;
  const Vertex earliest = lowest(chosen);
  for (std::size_t gap = 1; gap <= std::min(t7_free_window, earliest); ++gap) {
    if (completes_t7(recent, chosen | only(earliest - gap))) return true;
  }
  return false;
}

}  // namespace

Tournament uniform_tournament(std::size_t order, Random& random) {
  return noisy_order(order, 0.5, order, random);
}

Tournament noisy_order(std::size_t order, double noise, std::size_t window, Random& random) {
  return shuffled_order(
      order, random, [&](Vertex u, Vertex v) { return v - u <= window && random.chance(noise); });
}

Tournament t7_free_tournament(std::size_t order, Random& random) {
  // Bit d-1 of upsets[v] says that v beats v-d.
  std::vector<Mask> upsets(order);
  const auto reversed = [&](Vertex u, Vertex v) {
    return v - u <= t7_free_window && (upsets[v] & only(v - u - 1)) != 0;
  };
  for (Vertex v = 0; v < order; ++v) {
    const std::size_t span = std::min(v + 1, 6 * t7_free_window + 1);
    const Vertex start = v + 1 - span;
    const auto recent = [&] {
      return SmallTournament::from(
          span, [&](Vertex a, Vertex b) { return !reversed(start + a, start + b); });
    };
    // A vertex that beats nobody is in no copy, so this ends.
    do {
      upsets[v] = static_cast<Mask>(random.below(only(t7_free_window)));
    } while (completes_t7(recent(), only(span - 1)));
  }
  return shuffled_order(order, random, reversed);
}

Planted vertex_cover_tournament(std::size_t order, double density, Random& random) {
  // Graph vertices stand at the even places of a linear order, and an edge reverses its arc. The
  // edge then forms a triangle with the spacer after its earlier end. Removing that end is no worse
  // than removing the spacer, so the smallest FVS is as large as the smallest vertex cover.
  const std::size_t graph_order = (order + 1) / 2;
  const std::vector<std::size_t> label = random.permutation(graph_order);
  // Labels 3i, 3i+1, 3i+2 form a clique, and the labels 3i an independent set.
  const auto adjacent = [&](std::size_t a, std::size_t b) {
    return a / 3 == b / 3 || ((a % 3 != 0 || b % 3 != 0) && random.chance(density));
  };
  return {shuffled_order(order, random,
                         [&](Vertex u, Vertex v) {
                           return u % 2 == 0 && v % 2 == 0 && adjacent(label[u / 2], label[v / 2]);
                         }),
          graph_order - (graph_order + 2) / 3};
}

Weights random_weights(std::size_t order, Weighting weighting, Random& random) {
  const auto draw = [&]() -> std::uint64_t {
    switch (weighting) {
      case Weighting::with_zeros:
        return random.below(4);
      case Weighting::with_ties:
        return 2 + random.below(2);
      case Weighting::uneven:
        return 1 + random.below(std::uint64_t{1} << random.below(41));
      case Weighting::up_to_100:
        break;
    }
    return 1 + random.below(100);
  };
  Weights weights(order);
  for (Weight& weight : weights) weight = static_cast<Weight>(draw());
  return weights;
}

}  // namespace tfvs::enumerate
