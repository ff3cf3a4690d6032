#pragma once

// Vertex invariants that are far cheaper than nauty. A clash of hashes only leaves more to nauty:
// a colour is an invariant all the same.

#include <array>
#include <cstdint>

#include "tfvs/core/random.hpp"
#include "tfvs/core/small_tournament.hpp"

namespace tfvs::enumerate {

using Colours = std::array<std::uint64_t, SmallTournament::max_order>;

inline constexpr Colours colour_of_score = [] {
  Colours colours{};
  for (std::size_t score = 0; score < colours.size(); ++score) colours[score] = mix(0, score);
  return colours;
}();

inline Colours colours_by_score(const SmallTournament& t) {
  Colours colours;
  for (Vertex v = 0; v < t.order(); ++v) colours[v] = colour_of_score[size_of(t.out(v))];
  return colours;
}

/// A new colour for `v`, from its own and the colours of the vertices that it beats.
inline std::uint64_t refined_colour(const SmallTournament& t, const Colours& colours, Vertex v) {
  std::uint64_t sum = 0;
  for (const Vertex beaten : Members(t.out(v))) sum += colours[beaten];
  return mix(colours[v], sum);
}

/// A colour for `v` from the scores inside its out-neighbourhood, which also tells apart the
/// vertices of a regular tournament.
inline std::uint64_t inner_colour(const SmallTournament& t, Vertex v) {
  std::uint64_t sum = 0;
  for (const Vertex beaten : Members(t.out(v))) {
    sum += colour_of_score[size_of(t.out(beaten) & t.out(v))];
  }
  return sum;
}

/// A quick test for "has no automorphism". True is always right, and false may be wrong.
bool is_plainly_rigid(const SmallTournament& t);

}  // namespace tfvs::enumerate
