#pragma once

// Seeded tournaments and weights of any order. Vertex numbers are shuffled, so that they give no
// planted order away.

#include <array>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::enumerate {

Tournament uniform_tournament(std::size_t order, Random& random);

/// A linear order in which each arc that spans at most `window` places is reversed with
/// probability `noise`.
Tournament noisy_order(std::size_t order, double noise, std::size_t window, Random& random);

/// A locally noisy order in which a vertex draws its arcs again until it completes no T7.
Tournament t7_free_tournament(std::size_t order, Random& random);

struct Planted {
  Tournament tournament;
  std::size_t optimum = 0;
};

/// A reduction from vertex cover in Speckenmeyer's manner, applied to a graph of known cover
/// number: disjoint triangles, and further edges with probability `density`.
Planted vertex_cover_tournament(std::size_t order, double density, Random& random);

enum class Weighting { with_zeros, with_ties, uneven, up_to_100 };

/// The weightings that find faults: a solver must cope with free vertices, ties and huge ranges.
inline constexpr std::array testing_weightings{Weighting::with_zeros, Weighting::with_ties,
                                               Weighting::uneven, Weighting::up_to_100};

Weights random_weights(std::size_t order, Weighting weighting, Random& random);

}  // namespace tfvs::enumerate
