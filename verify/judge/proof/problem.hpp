#pragma once

#include <span>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/verify/judge/proof/steps.hpp"

namespace tfvs::judge {

using Vertices = std::span<const Vertex>;

/// The weighted digraph that a part of a proof is about. It may have 2-cycles, but has no loops.
/// Only the vertices in `alive` belong to it, though the neighbour sets `out` and `in` may still
/// contain deleted vertices.
struct Problem {
  VertexSet alive;
  Weights weights;
  std::vector<VertexSet> out;
  std::vector<VertexSet> in;

  std::size_t order() const { return weights.size(); }
  /// Returns the remaining vertices that form a 2-cycle with v.
  VertexSet conflicts(Vertex v) const { return out[v] & in[v] & alive; }
  bool are_in_conflict(Vertex u, Vertex v) const { return out[u].contains(v) && in[u].contains(v); }

  /// Converts `vertices`, a list from the proof that is being checked, into a set. Throws
  /// FalseProof if a vertex is repeated, is not in the digraph, or was deleted by an earlier step.
  VertexSet set_of(Vertices vertices, const Steps& steps) const;
  void require_cycle(Vertices vertices, const Steps& steps) const;
  Weight least_weight(Vertices vertices) const;

  /// Subtracts `amount` from the weight of each of `vertices`, and deletes those whose weight
  /// reaches zero.
  void subtract(Vertices vertices, Weight amount);
  /// Reduces the problem on the assumption that v stays out of the feedback vertex set. Deletes v
  /// and every vertex that forms a 2-cycle with v, and adds an arc from each in-neighbour of v to
  /// each out-neighbour. Returns the total weight of the vertices that formed a 2-cycle with v.
  Weight keep(Vertex v);
  /// Deletes the arcs between the vertices of `side` and all other vertices, except the arcs that
  /// lie on 2-cycles.
  void cut(const VertexSet& side);
  /// Returns the subproblem that `vertices` induce. Its vertex i is `vertices[i]`.
  Problem part(Vertices vertices) const;
};

/// Checks a section of a proof, read from `steps`, that bounds the weight of every acyclic vertex
/// set from above. Returns the resulting lower bound on a feedback vertex set of `problem`. The
/// rules are under "First vertices" in docs/proof-format.md.
Weight bound_by_first_vertices(const Problem& problem, Steps& steps);
/// Checks a section of a proof, read from `steps`, that reasons with Boolean clauses. Returns the
/// lower bound that it proves on a feedback vertex set of `problem`. The rules are under "Clauses"
/// in docs/proof-format.md.
Weight bound_by_clauses(const Problem& problem, Steps& steps);

}  // namespace tfvs::judge
