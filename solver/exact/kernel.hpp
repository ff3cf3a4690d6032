#pragma once

// What can be decided about a sparse digraph before any search. The rules are those of
// reduction.hpp, which works on bit rows inside a search, and that for dominated arcs of Lin and
// Jou. Here each looks only at the neighbours of what has changed.

#include <deque>
#include <utility>

#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

class Kernel {
 public:
  /// The weights are positive.
  Kernel(SparseDigraph graph, Weights weights);

  /// Applies the rules until none fits, or until `stop`.
  void exhaust(const Stop& stop, CoverObserver* observer = nullptr);

  /// Each rule returns whether it fitted.
  /// Every cycle through v meets its guards on one side, and it outweighs those that can stay.
  bool keep_if_outweighing(Vertex v);
  /// If a rival that is no heavier stayed, v could stay in its place.
  bool take_dominating_partner(Vertex v);
  /// All of v's neighbours are heavier, and rivals of it and of each other.
  bool defer_if_simplicial(Vertex v);
  /// A one-way arc matters only on a cycle of one-way arcs.
  bool drop_idle_arcs();
  /// Each cycle through such an arc has a short cut.
  bool drop_dominated_arcs(Vertex from);

  /// The vertices that are decided have no arcs.
  const SparseDigraph& graph() const { return graph_; }
  const Weights& weights() const { return weights_; }
  /// The optimum is this much more than that of what is left.
  Weight cost() const { return cost_; }
  /// Turns an FVS of what is left into one of the whole.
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
