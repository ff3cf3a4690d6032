#pragma once

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/small_digraph.hpp"

namespace tfvs::enumerate {

/// A random walk on the members of a class that have one order. A step changes the arcs of one pair
/// of vertices. The Random that makes a walk has to outlive it.
class PairWalk {
 public:
  /// Starts at a random member of the class `kind`.
  static PairWalk anywhere(DigraphClass kind, std::size_t order, Random& random);

  /// Starts at `start`, which must be in the class `kind`. If `start` has another order than
  /// `order`, random vertices are first deleted or copied.
  PairWalk(DigraphClass kind, SmallDigraph start, std::size_t order, Random& random);

  SmallDigraph current() const { return {rows_, order_}; }

  /// Takes one step. In a bipartite tournament, a step now and then moves a vertex to the other
  /// side.
  void step();
  void take_back() { rows_ = before_; }

 private:
  void add_copy_of(Vertex v);
  /// Bit 0 of `arcs` stands for the arc from `u` to `v`, and bit 1 for the arc from `v` to `u`.
  void set_pair(Vertex u, Vertex v, Mask arcs);
  Mask arcs_of_pair(Vertex u, Vertex v) const;

  const ClassRules& rules_;
  Random& random_;
  std::size_t order_ = 0;
  SmallDigraph::Rows rows_{};
  SmallDigraph::Rows before_{};
};

}  // namespace tfvs::enumerate
