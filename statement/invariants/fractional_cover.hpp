#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::statement::invariants {

/// A search for disjoint triples, such as triangles, first runs for this many steps. Only then does
/// it solve a linear program (FractionalCover) to prune with, which takes about as long.
inline constexpr std::size_t steps_before_a_bound = 500;

/// Gives an upper bound on how many disjoint triples can be chosen from a list. Each item gets an
/// integer weight such that every listed triple weighs at least `unit`. So items of total weight w
/// contain at most w / unit disjoint triples. The weights come from a linear program in floating
/// point, and are then raised until that condition holds exactly.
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
