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
  /// The vertices that form a 2-cycle with v.
  VertexSet conflicts(Vertex v) const { return out[v] & in[v] & alive; }
  bool are_in_conflict(Vertex u, Vertex v) const { return out[u].contains(v) && in[u].contains(v); }

  /// The listed vertices as a set. The proof is false unless they are alive and distinct.
  VertexSet set_of(Vertices vertices, const Steps& steps) const;
  void require_cycle(Vertices vertices, const Steps& steps) const;
  Weight least_weight(Vertices vertices) const;

  /// Takes `amount` off each vertex's weight, and deletes the vertices that reach zero.
  void subtract(Vertices vertices, Weight amount);
  /// Deletes v and the vertices in conflict with it, and joins each in-neighbour of v to each
  /// out-neighbour. Returns the weight of the vertices in conflict.
  Weight keep(Vertex v);
  /// Deletes the arcs between `side` and the rest, except those of 2-cycles.
  void cut(const VertexSet& side);
  /// The subproblem whose vertex i is `vertices[i]`.
  Problem part(Vertices vertices) const;
};

/// Each of these functions reads the rest of a derivation in its own rules, and returns the bound.
Weight bound_by_first_vertices(const Problem& problem, Steps& steps);
Weight bound_by_clauses(const Problem& problem, Steps& steps);

}  // namespace tfvs::judge
