#pragma once

#include <array>
#include <vector>

#include "tfvs/core/random.hpp"
#include "tfvs/enumerate/cycle_types.hpp"

namespace tfvs::enumerate {

/// A random walk on the tournaments of one order in which some arcs are tied together. A set of
/// tied arcs is called an *orbit*, and is only ever reversed as a whole. The Random that makes a
/// walk has to outlive it.
class OrbitWalk {
 public:
  /// Starts at a random tournament with an automorphism of the cycle lengths `symmetry`, and keeps
  /// that automorphism.
  static OrbitWalk with_symmetry(const CycleLengths& symmetry, Random& random);
  /// Starts at a random substitution on `order` vertices, in which small tournaments take the
  /// places of the vertices of an outer tournament. The sizes of the parts are drawn once, and the
  /// walk changes the outer tournament and the parts.
  static OrbitWalk among_substitutions(std::size_t order, Random& random);
  /// Starts at `start`, and ties no arcs. If `start` has another order than `order`, random
  /// vertices are first deleted or copied. Half of these walks reverse only triangles, and so keep
  /// all scores.
  static OrbitWalk from(SmallTournament start, std::size_t order, Random& random);

  SmallTournament current() const { return {rows_, order_}; }

  /// Takes one step of the random walk: reverses a random arc, together with the rest of its orbit.
  /// Now and then it does so for all three arcs of a directed triangle, since reversing a triangle
  /// keeps the scores.
  void step();
  void take_back() { rows_ = before_; }

 private:
  /// Starts with each arc as its orbit has it.
  OrbitWalk(std::vector<ArcOrbit> orbits, std::size_t order, Random& random);

  void reverse(std::size_t orbit);
  void shuffle();

  std::vector<ArcOrbit> orbits_;
  std::size_t order_;
  Random& random_;
  double chance_of_triangle_ = 0.3;
  std::array<std::array<std::uint16_t, SmallTournament::max_order>, SmallTournament::max_order>
      orbit_of_{};
  SmallTournament::Rows rows_{};
  SmallTournament::Rows before_{};
};

}  // namespace tfvs::enumerate
