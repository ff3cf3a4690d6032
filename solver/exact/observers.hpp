#pragma once

// What the engines tell whoever wants to know why their bounds hold. An engine reports each step
// as it takes it, and never learns what becomes of that.

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "tfvs/core/weights.hpp"

namespace tfvs::solver {

using VertexList = std::span<const Vertex>;

/// For the first-vertex search. A first vertex that is not reported has too little weight behind
/// it.
class TreeObserver {
 public:
  virtual ~TreeObserver() = default;

  /// Each of these two lasts until its end().
  virtual void begin() = 0;
  virtual void try_first(Vertex v) = 0;
  virtual void end() = 0;
};

/// Why the acyclic subsets of some set are light: by the suffix that begins at this vertex, or by
/// something that the observer has numbered, from the order upwards.
using Reason = std::uint32_t;
/// The whole set is that light.
inline constexpr Reason by_weight_alone = std::numeric_limits<Reason>::max();

/// For the Russian doll search, whose vertex i is `order[i]`.
class RecurrenceObserver {
 public:
  virtual ~RecurrenceObserver() = default;

  virtual void begin(VertexList order) = 0;
  virtual void solve_suffix(Vertex start, Reason reason) = 0;

  /// The cases of one set stand between open() and either close() or discard(). They nest.
  virtual void open() = 0;
  virtual void bound_followers(Vertex first, Reason reason) = 0;
  virtual void put_before(Vertex first, Vertex earlier) = 0;
  /// For each first vertex that all members before this suffix beat.
  virtual void confine_to_suffix(Vertex start) = 0;
  virtual Reason close() = 0;
  virtual void discard() = 0;

  /// For a set that is one of which `rest` speaks, and `v`.
  virtual Reason add_vertex(Vertex v, Reason rest) = 0;
};

/// For the hitting-set search, and the reductions before any search.
class CoverObserver {
 public:
  virtual ~CoverObserver() = default;

  /// Their least weight is taken off each.
  virtual void pack_cycle(VertexList in_order) = 0;
  virtual void pack_clique(VertexList clique) = 0;
  /// Clique by clique, the guards are all that beat v, or all that it beats.
  virtual void keep(Vertex v, VertexList guards) = 0;
  virtual void take_instead_of(Vertex partner, Vertex v) = 0;
  /// The one-way arcs between these and the rest are dropped.
  virtual void cut_off(VertexList side) = 0;
  virtual void drop_arc(Vertex from, Vertex to) = 0;

  /// Each of these lasts until its end(). After a case, the search goes on with its opposite.
  virtual void begin() = 0;
  virtual void begin_part(VertexList part) = 0;
  virtual void suppose_kept(Vertex v, Weight weight) = 0;
  virtual void suppose_one_taken(VertexList vertices, Weight at_least) = 0;
  virtual void end() = 0;
};

/// For the core-guided search. Literals are as in DIMACS, and v + 1 says that vertex v goes.
class ClauseObserver {
 public:
  virtual ~ClauseObserver() = default;

  virtual void add_cycle(std::span<const int> in_order) = 0;
  /// The clause follows by unit propagation.
  virtual void derive(std::span<const int> clause) = 0;
  virtual void forget(std::span<const int> clause) = 0;
  /// So does this one, of rising variables. The clauses that count them come next.
  virtual void pay_for(std::span<const int> core) = 0;
  virtual void add_counting(std::span<const int> clause) = 0;
};

/// Each engine looks for its own kind.
struct Observers {
  TreeObserver* tree = nullptr;
  RecurrenceObserver* recurrence = nullptr;
  CoverObserver* cover = nullptr;
  ClauseObserver* clauses = nullptr;
};

}  // namespace tfvs::solver
