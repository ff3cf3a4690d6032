#pragma once

// How the engines report why their bounds hold. An engine tells its observer each step as it takes
// it, and the observers in solver/proof write those steps in the rules of docs/proof-format.md.

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "tfvs/core/weights.hpp"

namespace tfvs::solver {

using VertexList = std::span<const Vertex>;

/// Observes the first-vertex search. A first vertex that is not reported is ruled out by the total
/// weight of the vertices that could follow it.
class TreeObserver {
 public:
  virtual ~TreeObserver() = default;

  /// begin() opens the whole search, and try_first() the case that `v` is first. end() closes
  /// either.
  virtual void begin() = 0;
  virtual void try_first(Vertex v) = 0;
  virtual void end() = 0;
};

/// Why a set has no heavy acyclic subset. A number below the digraph's order names the solved
/// suffix that begins at that vertex. Larger numbers come from the observer.
using Reason = std::uint32_t;
/// The reason for a set whose total weight is already within the bound.
inline constexpr Reason by_weight_alone = std::numeric_limits<Reason>::max();

/// Observes the Russian doll search, whose vertex i is the digraph's vertex `order[i]`.
class RecurrenceObserver {
 public:
  virtual ~RecurrenceObserver() = default;

  virtual void begin(VertexList order) = 0;
  virtual void solve_suffix(Vertex start, Reason reason) = 0;

  /// The cases for one set, one for each possible first vertex, stand between open() and either
  /// close() or discard(). Such groups nest.
  virtual void open() = 0;
  virtual void bound_followers(Vertex first, Reason reason) = 0;
  virtual void put_before(Vertex first, Vertex earlier) = 0;
  /// One case for all first vertices whose followers lie within the suffix that begins at `start`.
  virtual void confine_to_suffix(Vertex start) = 0;
  virtual Reason close() = 0;
  virtual void discard() = 0;

  /// The reason for a set that consists of `v` and of a set that the reason `rest` bounds.
  virtual Reason add_vertex(Vertex v, Reason rest) = 0;
};

/// Observes the hitting-set search, and the reductions before any search.
class CoverObserver {
 public:
  virtual ~CoverObserver() = default;

  /// The least weight on the cycle or clique is taken off each of its vertices.
  virtual void pack_cycle(VertexList in_order) = 0;
  virtual void pack_clique(VertexList clique) = 0;
  /// `v` stays. `guards` lists all its in-neighbours or all its out-neighbours, clique by clique.
  virtual void keep(Vertex v, VertexList guards) = 0;
  virtual void take_instead_of(Vertex partner, Vertex v) = 0;
  /// The one-way arcs between `side` and the other vertices are dropped.
  virtual void cut_off(VertexList side) = 0;
  virtual void drop_arc(Vertex from, Vertex to) = 0;

  /// Each of the next four calls opens a subproblem, which end() closes. After a supposed case, the
  /// search goes on with the opposite case.
  virtual void begin() = 0;
  virtual void begin_part(VertexList part) = 0;
  virtual void suppose_kept(Vertex v, Weight weight) = 0;
  virtual void suppose_one_taken(VertexList vertices, Weight at_least) = 0;
  virtual void end() = 0;
};

/// Observes the core-guided search. Literals are as in DIMACS, and v + 1 says that v is removed.
class ClauseObserver {
 public:
  virtual ~ClauseObserver() = default;

  virtual void add_cycle(std::span<const int> in_order) = 0;
  /// The clause follows from the earlier clauses by unit propagation.
  virtual void derive(std::span<const int> clause) = 0;
  virtual void forget(std::span<const int> clause) = 0;
  /// A core: a clause of rising variables that follows by unit propagation. The clauses that count
  /// its true variables come next.
  virtual void pay_for(std::span<const int> core) = 0;
  virtual void add_counting(std::span<const int> clause) = 0;
};

/// An observer of each kind, or null. An engine reports to the one of its own kind.
struct Observers {
  TreeObserver* tree = nullptr;
  RecurrenceObserver* recurrence = nullptr;
  CoverObserver* cover = nullptr;
  ClauseObserver* clauses = nullptr;
};

}  // namespace tfvs::solver
