#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::statement::invariants {

inline constexpr std::size_t max_dimension = 10;

/// The inequality that the coordinates in `set` sum to at least `least`.
struct Inequality {
  Mask set;
  std::int64_t least;
};

/// A point with rational coordinates or, with the denominator 0, a direction.
struct RationalPoint {
  std::array<std::int64_t, max_dimension> numerators{};
  std::int64_t denominator = 0;
};

/// The vertices of the polyhedron of all x ≥ 0 that meet the inequalities, of which there may be up
/// to 240.
std::vector<RationalPoint> polyhedron_vertices(std::size_t dimension,
                                               const std::vector<Inequality>& inequalities,
                                               WorkCounter& counter);

}  // namespace tfvs::statement::invariants
