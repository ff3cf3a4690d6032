#pragma once

// Strong components, topological orders and distance layers of a digraph. A function with a
// parameter `within` looks only at the subdigraph induced by that vertex set.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs {

/// Returns the strong components of the subdigraph on `within` that contain a cycle. They come in
/// topological order: no arc leads from a later component to an earlier one.
std::vector<VertexSet> cyclic_components(const Digraph& digraph, const VertexSet& within);

/// Returns the vertices that lie on some cycle of the subdigraph on `within`.
VertexSet on_cycles(const Digraph& digraph, const VertexSet& within);

/// Returns, for each vertex of `within`, its out-degree minus its in-degree in the subdigraph on
/// `within`. The result is indexed by vertex, and is 0 for the vertices outside `within`.
std::vector<long> balances(const Digraph& digraph, const VertexSet& within);

/// Returns the vertices of `within`, sorted by out-degree minus in-degree in the subdigraph on
/// `within`. The largest difference comes first, and ties go to the lower vertex number.
std::vector<Vertex> by_balance(const Digraph& digraph, const VertexSet& within);

/// Returns a topological order of the subdigraph on `within`, winners first, or nothing if it has a
/// cycle. Where the arcs leave a choice, the vertex with the larger out-degree minus in-degree goes
/// first.
std::optional<std::vector<Vertex>> ranking(const Digraph& digraph, const VertexSet& within);

/// Returns the vertices of `within` that beat some vertex of `set`. Mnich, Vassilevska Williams and
/// Végh write N(S) for this set.
VertexSet in_neighbours(const Digraph& digraph, const VertexSet& set, const VertexSet& within);

/// Returns a vertex of minimum in-degree in the subdigraph on `within`, which must not be empty.
/// Ties go to the lower vertex number.
Vertex least_beaten(const Digraph& digraph, const VertexSet& within);

/// Groups the vertices of `within` by their distance to `root`. Entry i holds the vertices whose
/// shortest path to `root` through `within` has i arcs. Vertices with no such path are left out.
/// Mnich, Vassilevska Williams and Végh call these layers V_1, V_2, and so on.
std::vector<VertexSet> layers_from(const Digraph& digraph, Vertex root, VertexSet within);

/// Returns a shortest cycle through `v` in the subdigraph on `within`, as its vertices in order
/// from `v`. The list is empty if there is no such cycle.
std::vector<Vertex> shortest_cycle(const Digraph& digraph, Vertex v, const VertexSet& within);

/// Returns the side of a bipartite tournament that contains vertex 0. The other side may be empty.
/// A *bipartite tournament* has one arc between any two vertices on different sides, and no other
/// arc. The function does not check that `digraph` is one.
VertexSet first_side(const Digraph& digraph);

/// Returns a message that says why `digraph` is not a bipartite tournament, or nothing if it is
/// one. `name` gives the name by which the message refers to a vertex.
std::optional<std::string> why_not_bipartite(const Digraph& digraph,
                                             const std::function<std::string(Vertex)>& name);

}  // namespace tfvs
