#pragma once

// Builds large instances whose optimum is known, from small ones whose optimum the judge has
// confirmed. Each function states why the set that it returns is optimal.

#include "tfvs/core/random.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"

namespace tfvs::verify {

/// An instance, with a feedback vertex set of least weight.
struct Solved {
  WeightedDigraph instance;
  VertexSet optimal;

  std::size_t order() const { return instance.order(); }
  Weight optimum() const { return weight_of(optimal, instance.weights); }
};

/// Has the judge confirm the optimum of a small instance. The result is a relabelled copy, in which
/// every arc that the optimal set misses leads to a higher vertex. MoreArcs needs such labels.
Solved solved_by_judge(const WeightedDigraph& small, const Stop& stop);

/// Returns one vertex with no arc.
Solved lone_vertex(Weight weight);

/// Puts the parts side by side, numbering the vertices part by part.
///
/// Every cycle lies in one part, so the union of the parts' optimal sets is optimal.
Solved disjoint_union(const std::vector<Solved>& parts);

/// Puts the parts side by side, and joins any two vertices of different parts by a 2-cycle.
///
/// The vertices that stay must all lie in one part. So it is best to keep what the optimal set of
/// one part keeps, in the part where that weighs most.
Solved two_way_join(const std::vector<Solved>& parts);

/// Replaces each vertex v of the small digraph `frame` by twins with the weights `twins[v]`. Every
/// twin has the arcs of v. If `orders_twins` is true, each twin also beats the later twins of v, so
/// that a tournament stays one. `frame` must have no loop.
///
/// A set leaves a cycle exactly if the vertices of `frame` that keep a twin contain a cycle. So it
/// is best to remove all twins of a vertex or none. The optimum is then that of `frame` when each
/// vertex weighs as much as all its twins, which the judge confirms.
Solved with_twins(const Digraph& frame, const std::vector<Weights>& twins, bool orders_twins,
                  const Stop& stop);

/// A path through `size` new vertices that takes the place of the arc from `tail` to `head`.
struct Detour {
  Vertex tail;
  Vertex head;
  std::size_t size = 1;
};

/// Replaces arcs of `base` by detours, whose vertices weigh as much as their tail. Several detours
/// may replace the same arc.
///
/// Every cycle through a new vertex passes the tail of its detour. So a feedback vertex set may
/// trade that new vertex for the tail, at no cost. Among the old vertices, the same sets break all
/// cycles as before. So the optimal set of `base` is still optimal.
Solved with_detours(const Solved& base, const std::vector<Detour>& detours);

/// Adds arcs to an instance. Every arc of that instance must touch its optimal set or lead to a
/// higher vertex, as in a disjoint_union() of results of solved_by_judge(). So must each new arc.
///
/// More arcs never lower the optimum. The old optimal set still leaves no cycle, because all arcs
/// that it misses lead to a higher vertex. So that set is still optimal.
class MoreArcs {
 public:
  MoreArcs(Solved base, bool allows_two_cycles);

  /// Adds the arc from `from` to `to`, if it is new and obeys the rule above. It is not added if it
  /// is a loop, or would make a 2-cycle that is not allowed. Returns whether it was added.
  bool add(Vertex from, Vertex to);
  const VertexSet& optimal() const { return base_.optimal; }
  bool has_arc(Vertex from, Vertex to) const { return rows_[from].contains(to); }

  Solved result() &&;

 private:
  Solved base_;
  std::vector<VertexSet> rows_;
  bool allows_two_cycles_;
};

/// Relabels the vertices at random, so that the labels do not give the construction away. Throws
/// std::logic_error if the set leaves a cycle, so that a fault in a construction can never make a
/// correct solver fail.
Solved shuffled_and_checked(const Solved& built, Random& random);

}  // namespace tfvs::verify
