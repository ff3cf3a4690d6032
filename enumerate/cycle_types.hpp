#pragma once

// The cycle types (lists of cycle lengths) that an automorphism of a tournament can have, and the
// orbits into which such an automorphism divides the arcs.

#include <utility>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::enumerate {

/// The lengths of an automorphism's cycles, which are odd and in non-increasing order. The vertices
/// are numbered cycle by cycle, and the automorphism takes each vertex to the next of its cycle.
using CycleLengths = std::vector<std::size_t>;

/// An orbit of arcs under an automorphism. A tournament with that automorphism has either all of
/// these arcs or all of their reversals.
using ArcOrbit = std::vector<std::pair<Vertex, Vertex>>;

inline CycleLengths without_symmetry(std::size_t order) {
  CycleLengths lengths(order, 1);
  return lengths;
}

/// Returns the orbits of arcs under an automorphism with the cycle lengths `lengths`. Each orbit
/// begins with its earliest pair in the sequence (0,1), (0,2), (1,2), (0,3), ..., and the orbits
/// are sorted by that pair.
std::vector<ArcOrbit> arc_orbits(const CycleLengths& lengths);
std::size_t count_arc_orbits(const CycleLengths& lengths);

/// Counts the permutations that commute with an automorphism with the cycle lengths `lengths`. The
/// count may not fit in 64 bits, so it is returned as factors, one for each cycle.
std::vector<std::size_t> centraliser_factors(const CycleLengths& lengths);

/// Lists the cycle types that an automorphism other than the identity can have on `order` vertices.
/// The types with the fewest orbits of arcs come first.
std::vector<CycleLengths> all_cycle_types(std::size_t order);

/// The number of tournaments up to isomorphism, by the formula of Davis (1954).
mpz_class count_tournaments(std::size_t order);

}  // namespace tfvs::enumerate
