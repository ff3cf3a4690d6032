#pragma once

// Interfaces through which the exact searches report why their lower bounds hold. A search tells
// its observer about each step as it takes the step. The observers in solver/proof write the steps
// as a proof, in the format of docs/proof-format.md.

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "tfvs/core/weights.hpp"

namespace tfvs::solver {

using VertexList = std::span<const Vertex>;

/// Receives the steps of first_vertex_search(), so that a proof can be written. That search finds a
/// heaviest acyclic vertex set by trying each vertex as the first in the set's topological order. A
/// branch is not reported if all the vertices left in it together weigh too little to matter.
class TreeObserver {
 public:
  virtual ~TreeObserver() = default;

  /// Reports that the search for a heaviest acyclic vertex set starts. A matching end() reports
  /// that the search is over.
  virtual void begin() = 0;
  /// Reports that the search for a heaviest acyclic vertex set enters a branch, in which `v` is the
  /// next vertex in the set's topological order. A matching end() closes the branch.
  virtual void try_first(Vertex v) = 0;
  virtual void end() = 0;
};

/// A handle for one step of a proof by the exact search russian_doll_search(). Each step shows an
/// upper bound on the weight of the acyclic subsets of some vertex set.
///
/// That search numbers the vertices from 0 to n - 1, and solves the sets {v, ..., n - 1} one after
/// another. A handle v below n stands for the result for that set. Larger handles stand for steps
/// that a RecurrenceObserver has recorded.
using Reason = std::uint32_t;
/// Stands for the trivial step of a proof: no acyclic subset of a vertex set weighs more than the
/// whole set.
inline constexpr Reason by_weight_alone = std::numeric_limits<Reason>::max();

/// Receives the steps of russian_doll_search(), so that a proof can be written. The search
/// renumbers the vertices: its vertex i is `order[i]` of the list that it passes to begin().
class RecurrenceObserver {
 public:
  virtual ~RecurrenceObserver() = default;

  virtual void begin(VertexList order) = 0;
  virtual void solve_suffix(Vertex start, Reason reason) = 0;

  /// Starts a proof by cases of an upper bound on the weight of the acyclic subsets of a vertex
  /// set. There is a case for each vertex that could be first in a subset's topological order.
  /// close() completes the proof, and discard() abandons it. Such proofs can be nested.
  virtual void open() = 0;
  virtual void bound_followers(Vertex first, Reason reason) = 0;
  virtual void put_before(Vertex first, Vertex earlier) = 0;
  /// Reports a step in proving an upper bound on the weight of the acyclic subsets of a vertex set
  /// S. The step covers each subset whose first vertex in topological order loses to all vertices
  /// of S below `start`. Such a subset contains only vertices from `start` on, and the search
  /// already knows the greatest weight of an acyclic set of those vertices.
  virtual void confine_to_suffix(Vertex start) = 0;
  virtual Reason close() = 0;
  virtual void discard() = 0;

  /// Records a step of a proof, and returns a handle for it. If the step `rest` shows that no
  /// acyclic subset of a set S weighs more than b, the new step shows that no acyclic subset of S ∪
  /// {v} weighs more than b plus the weight of `v`.
  virtual Reason add_vertex(Vertex v, Reason rest) = 0;
};

/// Receives the steps of hitting_set_search(), and of the reduction rules that run before any
/// search, so that a proof can be written.
class CoverObserver {
 public:
  virtual ~CoverObserver() = default;

  /// Reports that the search raises its lower bound on the weight of a feedback vertex set by using
  /// the cycle whose vertices are `in_order`. The cycle's smallest weight is added to the bound,
  /// and subtracted from each of its vertices.
  virtual void pack_cycle(VertexList in_order) = 0;
  /// Reports that the search raises its lower bound on the weight of a feedback vertex set by using
  /// `clique`, in which every two vertices form a 2-cycle. At most one of them can stay. So their
  /// smallest weight w is subtracted from each, and the bound rises by w × (clique.size() - 1).
  virtual void pack_clique(VertexList clique) = 0;
  /// Reports that some lightest feedback vertex set does not contain `v`. `guards` lists all
  /// in-neighbours or all out-neighbours of `v`, so removing them breaks every cycle through `v`.
  ///
  /// `guards` is arranged in groups in which every two vertices form a 2-cycle, so a solution keeps
  /// at most one vertex of each group. The groups' heaviest vertices together weigh no more than
  /// `v`, so it costs nothing extra to remove all guards instead of `v`.
  virtual void keep(Vertex v, VertexList guards) = 0;
  virtual void take_instead_of(Vertex partner, Vertex v) = 0;
  /// Reports that the search simplifies the digraph by deleting the arcs between the vertices
  /// `side` and all other vertices. Arcs that belong to a 2-cycle stay.
  virtual void cut_off(VertexList side) = 0;
  virtual void drop_arc(Vertex from, Vertex to) = 0;

  /// Reports that the proof of a lower bound for the whole digraph starts. A matching end() reports
  /// that the proof is complete.
  virtual void begin() = 0;
  /// Reports that the search starts to solve the subdigraph on the vertices `part` separately. A
  /// matching end() reports that it has finished.
  virtual void begin_part(VertexList part) = 0;
  /// Reports that the search enters the branch in which `v`, of weight `weight`, is not in the
  /// feedback vertex set. After the matching end(), the search goes on with `v` in the set.
  virtual void suppose_kept(Vertex v, Weight weight) = 0;
  /// Reports that the search enters the branch in which the feedback vertex set contains one of
  /// `vertices`, each of which weighs `at_least` or more. After the matching end(), the search goes
  /// on with none of `vertices` in the set.
  virtual void suppose_one_taken(VertexList vertices, Weight at_least) = 0;
  virtual void end() = 0;
};

/// Receives the clauses of the MaxSAT search core_guided_search(), so that a proof can be written.
/// Literals are as in DIMACS, and variable v + 1 is true if vertex v is removed.
class ClauseObserver {
 public:
  virtual ~ClauseObserver() = default;

  virtual void add_cycle(std::span<const int> in_order) = 0;
  /// Reports a learnt `clause`, which follows from the earlier clauses by unit propagation.
  virtual void derive(std::span<const int> clause) = 0;
  virtual void forget(std::span<const int> clause) = 0;
  /// Reports that the MaxSAT search raises its lower bound, because unit propagation shows that at
  /// least one variable in `core` is true. `core` is sorted in increasing order. Calls of
  /// add_counting() follow, with clauses that count how many of these variables are true.
  virtual void pay_for(std::span<const int> core) = 0;
  virtual void add_counting(std::span<const int> clause) = 0;
};

/// The observers to which an exact search reports its steps, for writing a proof. Each search uses
/// only the member of its own kind, and reports nothing if that member is null.
struct Observers {
  TreeObserver* tree = nullptr;
  RecurrenceObserver* recurrence = nullptr;
  CoverObserver* cover = nullptr;
  ClauseObserver* clauses = nullptr;
};

}  // namespace tfvs::solver
