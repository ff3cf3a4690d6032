#pragma once

// Components, rankings and layers of the part of a digraph that lies in `within`.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs {

/// The strong components that hold a cycle, those that beat the others first.
std::vector<VertexSet> cyclic_components(const Digraph& digraph, const VertexSet& within);

/// The vertices of those components.
VertexSet on_cycles(const Digraph& digraph, const VertexSet& within);

/// Wins minus losses, for each vertex of the digraph, against the vertices in `within`.
std::vector<long> balances(const Digraph& digraph, const VertexSet& within);

/// The vertices of `within` by falling balance, and then by number.
std::vector<Vertex> by_balance(const Digraph& digraph, const VertexSet& within);

/// An order that no arc contradicts, best first, or nothing if there is a cycle. Where open pairs
/// leave a choice, the better balance goes first.
std::optional<std::vector<Vertex>> ranking(const Digraph& digraph, const VertexSet& within);

/// The paper's N(S): the vertices of `within` that beat a vertex of `set`.
VertexSet in_neighbours(const Digraph& digraph, const VertexSet& set, const VertexSet& within);

/// The lowest vertex of minimum in-degree in the non-empty `within`.
Vertex least_beaten(const Digraph& digraph, const VertexSet& within);

/// The paper's V_1, V_2, ...: the vertices by the length of their shortest path to `root`.
std::vector<VertexSet> layers_from(const Digraph& digraph, Vertex root, VertexSet within);

/// The vertices of a shortest cycle through `v`; none if there is no such cycle.
std::vector<Vertex> shortest_cycle(const Digraph& digraph, Vertex v, const VertexSet& within);

/// In a *bipartite tournament* there is one arc between any two vertices on different sides, and no
/// other arc. This is the side of vertex 0, if the digraph is one. The other side may be empty.
VertexSet first_side(const Digraph& digraph);

/// What keeps the digraph from being a bipartite tournament, if anything does. `name` gives what
/// the text calls a vertex.
std::optional<std::string> why_not_bipartite(const Digraph& digraph,
                                             const std::function<std::string(Vertex)>& name);

}  // namespace tfvs
