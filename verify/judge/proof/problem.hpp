#pragma once

#include <span>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/verify/judge/proof/steps.hpp"

namespace tfvs::judge {

using Vertices = std::span<const Vertex>;

/// The weighted digraph that a part of a proof is about. It may have 2-cycles, but has no loops.
/// Rows may mention vertices that are no longer alive.
struct Problem {
  VertexSet alive;
  Weights weights;
  std::vector<VertexSet> out;
  std::vector<VertexSet> in;

  std::size_t order() const { return weights.size(); }
  /// Those that form a 2-cycle with v.
  VertexSet conflicts(Vertex v) const { return out[v] & in[v] & alive; }
  bool are_in_conflict(Vertex u, Vertex v) const { return out[u].contains(v) && in[u].contains(v); }

  /// Requires them to be alive and distinct.
  VertexSet set_of(Vertices vertices, const Steps& steps) const;
  void require_cycle(Vertices vertices, const Steps& steps) const;
  Weight least_weight(Vertices vertices) const;

  /// Deletes those that reach zero.
  void subtract(Vertices vertices, Weight amount);
  /// Deletes v's rivals, whose weight it returns, and joins all that beat v to all that v beats.
  Weight keep(Vertex v);
  /// Deletes the arcs between `side` and the rest, except those of 2-cycles.
  void cut(const VertexSet& side);
  /// Its vertex i is `vertices[i]`.
  Problem part(Vertices vertices) const;
};

/// These two read the rest of a proof by first vertices, or by clauses, and return its bound.
Weight bound_by_first_vertices(const Problem& problem, Steps& steps);
Weight bound_by_clauses(const Problem& problem, Steps& steps);

}  // namespace tfvs::judge
