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

/// Receives the steps of first_vertex_search(), which branches on the vertex that comes first in an
/// acyclic set. A choice of first vertex is not reported if the total weight of the vertices that
/// could follow it is already too small.
class TreeObserver {
 public:
  virtual ~TreeObserver() = default;

  /// Reports the start of the whole search. A matching end() reports its end.
  virtual void begin() = 0;
  /// Opens the branch in which `v` comes first among the remaining vertices. A matching end()
  /// closes the branch.
  virtual void try_first(Vertex v) = 0;
  virtual void end() = 0;
};

/// Identifies the argument by which russian_doll_search() bounds the weight of the acyclic subsets
/// of a vertex set. A value v below the number of vertices cites the known optimum for the vertices
/// from v onwards, in the search's order. Larger values are handed out by the RecurrenceObserver.
using Reason = std::uint32_t;
/// The Reason for a bound that needs no argument, because the total weight of the vertex set is
/// already within the bound.
inline constexpr Reason by_weight_alone = std::numeric_limits<Reason>::max();

/// Receives the steps of russian_doll_search(), so that a proof can be written. The search
/// renumbers the vertices: its vertex i is `order[i]` of the list that it passes to begin().
class RecurrenceObserver {
 public:
  virtual ~RecurrenceObserver() = default;

  virtual void begin(VertexList order) = 0;
  virtual void solve_suffix(Vertex start, Reason reason) = 0;

  /// Opens a case distinction that bounds the acyclic subsets of one vertex set, with a case for
  /// each vertex that could come first. close() completes the distinction, and discard() abandons
  /// it. Case distinctions can be nested.
  virtual void open() = 0;
  virtual void bound_followers(Vertex first, Reason reason) = 0;
  virtual void put_before(Vertex first, Vertex earlier) = 0;
  /// Settles many cases at once: each choice of first vertex that confines the acyclic subset to
  /// the vertices from `start` onwards, in the search's order. The optimum for those vertices is
  /// already known.
  virtual void confine_to_suffix(Vertex start) = 0;
  virtual Reason close() = 0;
  virtual void discard() = 0;

  /// Returns a Reason that bounds the acyclic subsets of S plus the vertex `v`, given the Reason
  /// `rest` for a vertex set S. The bound grows by the weight of `v`.
  virtual Reason add_vertex(Vertex v, Reason rest) = 0;
};

/// Receives the steps of hitting_set_search(), and of the reduction rules that run before any
/// search, so that a proof can be written.
class CoverObserver {
 public:
  virtual ~CoverObserver() = default;

  /// Reports that the smallest weight on the cycle `in_order` is subtracted from each of its
  /// vertices, and added to the lower bound.
  virtual void pack_cycle(VertexList in_order) = 0;
  /// Reports that the smallest weight in `clique` is subtracted from each of its vertices. Every
  /// two of these vertices form a 2-cycle, so all but one must be removed.
  virtual void pack_clique(VertexList clique) = 0;
  /// Reports that `v` stays out of the feedback vertex set, because neighbours of no greater weight
  /// could be removed instead. `guards` lists all in-neighbours or all out-neighbours of `v`,
  /// grouped into cliques in which every two vertices form a 2-cycle.
  virtual void keep(Vertex v, VertexList guards) = 0;
  virtual void take_instead_of(Vertex partner, Vertex v) = 0;
  /// Reports that the arcs between `side` and the other vertices are deleted, except for the arcs
  /// of 2-cycles.
  virtual void cut_off(VertexList side) = 0;
  virtual void drop_arc(Vertex from, Vertex to) = 0;

  /// Opens the whole problem. Like every subproblem that is opened later, it is closed by a
  /// matching end().
  virtual void begin() = 0;
  /// Opens the subproblem on the vertices of `part` alone. A matching end() closes it.
  virtual void begin_part(VertexList part) = 0;
  /// Opens the branch in which `v`, which weighs `weight`, stays. After the matching end(), the
  /// search goes on with `v` removed.
  virtual void suppose_kept(Vertex v, Weight weight) = 0;
  /// Opens the branch in which some member of `vertices` is removed, at a cost of `at_least` or
  /// more. After the matching end(), the search goes on with all of `vertices` staying.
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
  /// Reports an unsatisfiable core, by which the search raises its lower bound. `core` lists
  /// variables in increasing order, and unit propagation shows that at least one is true. The
  /// clauses that count the true variables of `core` are reported next, through add_counting().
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
