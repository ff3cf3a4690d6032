#pragma once

// Random tournaments and vertex weights of any size, which a seed reproduces. The vertex numbers
// are shuffled, so that they do not reveal the linear order from which a tournament was built.

#include <array>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::enumerate {

Tournament uniform_tournament(std::size_t order, Random& random);

/// Draws a tournament by starting from a linear order of the vertices, and reversing with
/// probability `noise` each arc whose ends are at most `window` places apart.
Tournament noisy_order(std::size_t order, double noise, std::size_t window, Random& random);

/// Draws a tournament without a subtournament in T7, the family of the 7-vertex tournaments that
/// have no transitive subtournament on 5. It starts from a linear order, and each vertex reverses
/// random arcs to its nearest predecessors, drawing again until no member of T7 arises.
Tournament t7_free_tournament(std::size_t order, Random& random);

struct Planted {
  Tournament tournament;
  std::size_t optimum = 0;
};

/// Draws a tournament whose smallest feedback vertex set has a known size. It applies a reduction
/// from vertex cover, in Speckenmeyer's manner, to a graph whose smallest cover is known. That
/// graph has disjoint triangles, and further edges with probability `density`.
Planted vertex_cover_tournament(std::size_t order, double density, Random& random);

enum class Weighting { with_zeros, with_ties, uneven, up_to_100 };

/// The kinds of random vertex weights with which solvers are tested. They expose faults, because a
/// solver must cope with weights of zero, with ties and with huge ranges.
inline constexpr std::array testing_weightings{Weighting::with_zeros, Weighting::with_ties,
                                               Weighting::uneven, Weighting::up_to_100};

Weights random_weights(std::size_t order, Weighting weighting, Random& random);

}  // namespace tfvs::enumerate
