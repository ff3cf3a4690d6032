#pragma once

// The cycle types that an automorphism of a tournament can have, and what each leaves free.

#include <utility>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::enumerate {

/// The lengths of an automorphism's cycles, odd and falling. The vertices are numbered cycle by
/// cycle, and the automorphism takes each to the next of its cycle.
using CycleLengths = std::vector<std::size_t>;

/// Arcs that an automorphism takes to each other. A tournament has all of them, or all reversed.
using ArcOrbit = std::vector<std::pair<Vertex, Vertex>>;

inline CycleLengths without_symmetry(std::size_t order) {
  CycleLengths lengths(order, 1);
  return lengths;
}

/// The orbits, each with its first pair in the order (0,1), (0,2), (1,2), (0,3), ...
std::vector<ArcOrbit> arc_orbits(const CycleLengths& lengths);
std::size_t count_arc_orbits(const CycleLengths& lengths);

/// One factor for each cycle. Their product, which may not fit in a word, is the number of
/// permutations that commute with the automorphism.
std::vector<std::size_t> centraliser_factors(const CycleLengths& lengths);

/// All types on `order` vertices but that of the identity, those with the fewest orbits first.
std::vector<CycleLengths> all_cycle_types(std::size_t order);

/// The number of tournaments up to isomorphism, by the formula of Davis (1954).
mpz_class count_tournaments(std::size_t order);

}  // namespace tfvs::enumerate
