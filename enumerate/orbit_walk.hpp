#pragma once

#include <array>
#include <numeric>
#include <vector>

#include "tfvs/core/random.hpp"
#include "tfvs/enumerate/cycle_types.hpp"

namespace tfvs::enumerate {

/// A random walk on the tournaments that have an automorphism with given cycle lengths. The walk
/// starts at a random such tournament. The Random that the constructor takes has to outlive the
/// walk.
class OrbitWalk {
 public:
  OrbitWalk(const CycleLengths& symmetry, Random& random)
      : orbits_(arc_orbits(symmetry)),
        order_(std::accumulate(symmetry.begin(), symmetry.end(), std::size_t{0})),
        random_(random) {
    for (std::size_t i = 0; i < orbits_.size(); ++i) {
      for (const auto& [u, v] : orbits_[i]) {
        rows_[u] |= only(v);
        orbit_of_[u][v] = orbit_of_[v][u] = static_cast<std::uint16_t>(i);
      }
      if (random.chance(0.5)) reverse(i);
    }
  }

  SmallTournament tournament() const { return {rows_, order_}; }

  /// Takes one step of the random walk: reverses a random arc, together with its images under the
  /// prescribed automorphism. Now and then it does so for all three arcs of a directed triangle,
  /// since reversing a triangle keeps the scores.
  void step() {
    before_ = rows_;
    if (orbits_.empty()) return;
    const std::size_t chosen = random_.below(orbits_.size());
    auto [u, v] = orbits_[chosen].front();
    if ((rows_[u] & only(v)) == 0) std::swap(u, v);
    Mask thirds = rows_[v] & ~rows_[u];
    reverse(chosen);
    if (thirds == 0 || !random_.chance(0.3)) return;
    for (std::uint64_t skipped = random_.below(size_of(thirds)); skipped > 0; --skipped)
      thirds &= thirds - 1;
    reverse(orbit_of_[v][lowest(thirds)]);
    reverse(orbit_of_[lowest(thirds)][u]);
  }

  void take_back() { rows_ = before_; }

 private:
  void reverse(std::size_t orbit) {
    for (const auto& [u, v] : orbits_[orbit]) {
      rows_[u] ^= only(v);
      rows_[v] ^= only(u);
    }
  }

  std::vector<ArcOrbit> orbits_;
  std::size_t order_;
  Random& random_;
  std::array<std::array<std::uint16_t, SmallTournament::max_order>, SmallTournament::max_order>
      orbit_of_{};
  SmallTournament::Rows rows_{};
  SmallTournament::Rows before_{};
};

}  // namespace tfvs::enumerate
