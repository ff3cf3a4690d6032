#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::statement::invariants {

/// A search for disjoint triples takes this many steps before it computes a FractionalCover as a
/// bound. The steps take about as long as computing the cover does.
inline constexpr std::size_t steps_before_a_bound = 500;

/// Integer weights on items such that each given triple of items weighs at least `unit`. They bound
/// a packing: a set of items of weight w contains at most w / unit disjoint triples. The weights
/// come from a linear program in floating point, and are then raised until each triple weighs
/// enough in exact arithmetic.
class FractionalCover {
 public:
  using Triple = std::array<std::size_t, 3>;
  static constexpr std::uint64_t unit = std::uint64_t{1} << 24U;

  /// Computes weights for the items from 0 to `items` - 1, such that each of `triples` weighs at
  /// least `unit`. Throws Stopped if `stop` asks.
  FractionalCover(std::size_t items, const std::vector<Triple>& triples, const Stop& stop);

  std::uint64_t operator[](std::size_t item) const { return weights_[item]; }

 private:
  std::vector<std::uint64_t> weights_;
};

}  // namespace tfvs::statement::invariants
