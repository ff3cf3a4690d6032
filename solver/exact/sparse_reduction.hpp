#pragma once

// Reductions of a sparse digraph before any search. Each makes a decision that some optimum agrees
// with. The rules are those of reduction.hpp, which works on bit rows inside a search, and Lin and
// Jou's rule for dominated arcs. Here a rule looks only at the neighbours of what has changed. A
// *conflict* is a 2-cycle.

#include <deque>
#include <utility>

#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

class SparseReduction {
 public:
  /// The weights must be positive.
  SparseReduction(SparseDigraph graph, Weights weights);

  /// Applies the rules until none fits, or until `stop`.
  void exhaust(const Stop& stop, CoverObserver* observer = nullptr);

  /// Each rule returns whether it applied. This one keeps v if it outweighs those of its *guards*
  /// that can stay. The guards are all in-neighbours or all out-neighbours, so every cycle through
  /// v meets them.
  bool keep_if_outweighing(Vertex v);
  /// Removes a vertex u in conflict with v if u is no heavier, and v could stay wherever u could.
  bool take_dominating_partner(Vertex v);
  /// Moves v's weight onto its neighbours, if they are heavier and in conflict with v and each
  /// other.
  bool defer_if_simplicial(Vertex v);
  /// Drops the one-way arcs that lie on no cycle of one-way arcs.
  bool drop_idle_arcs();
  /// Drops the arcs out of `from` for which each cycle through the arc has a short cut.
  bool drop_dominated_arcs(Vertex from);

  /// What is left. A vertex that has been decided has no arcs.
  const SparseDigraph& graph() const { return graph_; }
  const Weights& weights() const { return weights_; }
  /// The optimum of the input minus the optimum of what is left.
  Weight cost() const { return cost_; }
  /// Turns an FVS of what is left into an FVS of the input.
  VertexSet completed(VertexSet removed) const;

 private:
  using List = SparseDigraph::List;

  bool outweighs(Vertex v, List guards);
  void take(Vertex v);
  void drop_arc(Vertex from, Vertex to);
  void look_again_at(Vertex v);
  void look_again_around(Vertex v);

  SparseDigraph graph_;
  Weights weights_;
  Weight cost_ = 0;
  VertexSet taken_;
  std::vector<std::pair<Vertex, List>> deferred_;
  std::deque<Vertex> queue_;
  VertexSet queued_;
  CoverObserver* observer_ = nullptr;
};

}  // namespace tfvs::solver
