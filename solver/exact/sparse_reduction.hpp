#pragma once

// Reduction rules that shrink a sparse digraph before the search for a minimum feedback vertex set.
// Each rule makes a decision that some optimal set agrees with. They are the rules of
// reduction.hpp, plus Lin and Jou's rule for deleting redundant arcs. Here they work on adjacency
// lists instead of a bit matrix, and a vertex is examined again only when something near it has
// changed.

#include <deque>
#include <utility>

#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

class SparseReduction {
 public:
  /// Prepares to reduce `graph`. All `weights` must be positive.
  SparseReduction(SparseDigraph graph, Weights weights);

  /// Applies the reduction rules until none applies, or until `stop` ends the work. Each step is
  /// reported to `observer`, unless it is null.
  void exhaust(const Stop& stop, CoverObserver* observer = nullptr);

  /// A reduction rule that keeps `v` out of the feedback vertex set, if taking all its
  /// in-neighbours or all its out-neighbours instead is no worse. Paths through `v` are replaced by
  /// direct arcs, and the rule is skipped if that would add too many. Returns whether it applied.
  ///
  /// A group of neighbours that pairwise form 2-cycles costs only its heaviest member in this
  /// comparison, because all but one of the group must be taken anyway.
  bool keep_if_outweighing(Vertex v);
  /// A reduction rule that puts a vertex u into the feedback vertex set, because taking `v` instead
  /// is never better. u must weigh no more than `v`. It must also form a 2-cycle with `v`, and with
  /// all other in-neighbours or all other out-neighbours of `v`. Returns whether the rule applied.
  bool take_dominating_partner(Vertex v);
  /// A reduction rule that postpones the decision on `v`. It applies if every two among `v` and its
  /// neighbours form a 2-cycle, and each neighbour is heavier than `v`. It deletes `v`, and
  /// subtracts its weight from each neighbour. Later, `v` joins the feedback vertex set unless all
  /// those neighbours are in it. Returns whether the rule applied.
  bool defer_if_simplicial(Vertex v);
  /// Deletes each arc that is on no 2-cycle, unless the arc lies on a cycle made only of such arcs.
  /// Returns whether any arc was deleted.
  bool drop_idle_arcs();
  /// Deletes arcs out of `from` that are redundant, because every cycle through the arc contains a
  /// shorter cycle on some of the same vertices. Returns whether any arc was deleted.
  bool drop_dominated_arcs(Vertex from);

  /// Returns the reduced digraph. It keeps the original vertex numbers, and a vertex that the rules
  /// have decided has no arcs.
  const SparseDigraph& graph() const { return graph_; }
  const Weights& weights() const { return weights_; }
  /// Returns the weight that the reductions have accounted for: the optimum of the original digraph
  /// minus the optimum of the reduced digraph.
  Weight cost() const { return cost_; }
  /// Extends `removed`, a feedback vertex set of the reduced digraph, to a feedback vertex set of
  /// the original digraph.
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
