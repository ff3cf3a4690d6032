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

/// A handle for one step of a proof by russian_doll_search(). Each step shows an upper bound on the
/// weight of the acyclic subsets of some vertex set. A value v below the number of vertices refers
/// to the optimum already found for the vertices v, v + 1, ..., as the search numbers them. Larger
/// values refer to steps that the RecurrenceObserver has recorded.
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
  /// Reports a short cut in bounding the weight of an acyclic set. If the set's first vertex in
  /// topological order loses to all available vertices numbered below `start`, the set lies within
  /// the vertices from `start` on. Their optimum is already known, which settles all such cases.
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

  /// Reports a step of the lower bound: every feedback vertex set has a vertex of the cycle
  /// `in_order`. The cycle's smallest weight is added to the bound, and subtracted from each of its
  /// vertices.
  virtual void pack_cycle(VertexList in_order) = 0;
  /// Reports a step of the lower bound: every two vertices of `clique` form a 2-cycle, so a
  /// feedback vertex set has all but at most one of them. Their smallest weight is subtracted from
  /// each, and is added to the bound once for each vertex but one.
  virtual void pack_clique(VertexList clique) = 0;
  /// Reports that some lightest feedback vertex set avoids `v`, because `v` can be swapped for
  /// neighbours that weigh no more in total. `guards` lists all in-neighbours or all out-neighbours
  /// of `v`. The list is arranged in groups, and every two vertices of a group form a 2-cycle.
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
