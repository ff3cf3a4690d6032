#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::statement::invariants {

/// This many steps of a search take about as long as finding a FractionalCover.
inline constexpr std::size_t steps_before_a_bound = 500;

/// Weights on items such that each of some triples weighs at least `unit`. A set of items of weight
/// w then holds at most w / unit disjoint triples. The weights come from an LP in floating point,
/// and are then raised until each triple weighs enough in exact arithmetic.
class FractionalCover {
 public:
  using Triple = std::array<std::size_t, 3>;
  static constexpr std::uint64_t unit = std::uint64_t{1} << 24U;

  /// Throws Stopped.
  FractionalCover(std::size_t items, const std::vector<Triple>& triples, const Stop& stop);

  std::uint64_t operator[](std::size_t item) const { return weights_[item]; }

 private:
  std::vector<std::uint64_t> weights_;
};

}  // namespace tfvs::statement::invariants
