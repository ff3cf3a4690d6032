#pragma once

// The *colour* of a vertex is a hash that does not depend on the labelling. Colours tell vertices
// apart far more cheaply than nauty does. A hash collision cannot cause a wrong result, and only
// leaves more work to nauty.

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

/// Hashes the colour of `v` together with the colours of the vertices that `v` beats. A colour is a
/// hash of a vertex that does not depend on the labelling.
inline std::uint64_t refined_colour(const SmallTournament& t, const Colours& colours, Vertex v) {
  std::uint64_t sum = 0;
  for (const Vertex beaten : Members(t.out(v))) sum += colours[beaten];
  return mix(colours[v], sum);
}

/// Hashes the scores within the subtournament on the vertices that `v` beats. Unlike the score of
/// `v`, this hash can tell apart the vertices of a regular tournament.
inline std::uint64_t inner_colour(const SmallTournament& t, Vertex v) {
  std::uint64_t sum = 0;
  for (const Vertex beaten : Members(t.out(v))) {
    sum += colour_of_score[size_of(t.out(beaten) & t.out(v))];
  }
  return sum;
}

/// Tests quickly whether the identity is the only automorphism of `t`. The answer true is always
/// right, and false means that the test could not tell.
bool is_plainly_rigid(const SmallTournament& t);

}  // namespace tfvs::enumerate
