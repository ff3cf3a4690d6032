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

/// Draws a random T7-free tournament, in which every 7 vertices contain a transitive subtournament
/// on 5 vertices. It starts from a linear order, and reverses random arcs between nearby vertices.
Tournament t7_free_tournament(std::size_t order, Random& random);

struct Planted {
  Tournament tournament;
  std::size_t optimum = 0;
};

/// Draws a random tournament, and returns it with the size of its smallest feedback vertex set. The
/// tournament is built from a graph whose smallest vertex cover is known and has that same size, in
/// the manner of Speckenmeyer's reduction. `density` is the probability of each optional edge in
/// the graph.
Planted vertex_cover_tournament(std::size_t order, double density, Random& random);

enum class Weighting { with_zeros, with_ties, uneven, up_to_100 };

/// The kinds of random vertex weights with which solvers are tested. They expose faults, because a
/// solver must cope with weights of zero, with ties and with huge ranges.
inline constexpr std::array testing_weightings{Weighting::with_zeros, Weighting::with_ties,
                                               Weighting::uneven, Weighting::up_to_100};

Weights random_weights(std::size_t order, Weighting weighting, Random& random);

}  // namespace tfvs::enumerate
