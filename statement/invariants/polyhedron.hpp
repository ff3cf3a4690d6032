#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::statement::invariants {

inline constexpr std::size_t max_dimension = 10;

/// A linear inequality, which says that the coordinates with indices in `set` sum to at least
/// `least`.
struct Inequality {
  Mask set;
  std::int64_t least;
};

/// A point whose coordinates are fractions with a common denominator. If the denominator is 0, the
/// numerators give a direction instead.
struct RationalPoint {
  std::array<std::int64_t, max_dimension> numerators{};
  std::int64_t denominator = 0;
};

/// Returns the vertices (extreme points) of the polyhedron of all x ≥ 0 in `dimension` dimensions
/// that meet `inequalities`. There may be at most 240 inequalities.
std::vector<RationalPoint> polyhedron_vertices(std::size_t dimension,
                                               const std::vector<Inequality>& inequalities,
                                               WorkCounter& counter);

}  // namespace tfvs::statement::invariants
