// A weighted digraph that reductions can edit.

#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace mutants {

using Vertex = std::size_t;
using Weight = std::int64_t;
using List = std::vector<Vertex>;

// More than any set of vertices weighs.
constexpr Weight kInfinity = std::numeric_limits<Weight>::max();

// A vertex's weight and neighbours. Most rules treat 2-cycles apart from other arcs, so a neighbour
// is in just one of the three lists. The lists ascend, and never hold the vertex itself.
struct VertexRecord {
  List in;    // Predecessors by a one-way arc.
  List out;   // Successors by a one-way arc.
  List both;  // Neighbours on a 2-cycle.
  Weight weight = 1;
  bool looped = false;
  bool alive = true;

  std::size_t in_degree() const { return in.size() + both.size(); }
  std::size_t out_degree() const { return out.size() + both.size(); }
  std::size_t degree() const { return in.size() + out.size() + both.size(); }
  bool only_two_way() const { return in.empty() && out.empty(); }
};

using Graph = std::vector<VertexRecord>;

// Whether an ascending list holds the vertex.
inline bool contains(const List& list, Vertex v) {
  return std::binary_search(list.begin(), list.end(), v);
}

inline bool has_arc(const Graph& graph, Vertex from, Vertex to) {
  return contains(graph[from].out, to) || contains(graph[from].both, to);
}

// The first list followed by the second.
List joined(List first, const List& second);

Weight weight_of(const Graph& graph, const List& vertices);

// Adds the arc unless the graph has it already.
void add_arc(Graph& graph, Vertex from, Vertex to);

void remove_one_way_arc(Graph& graph, Vertex from, Vertex to);

// Removes the vertex and its arcs. The other vertices keep their numbers.
void remove_vertex(Graph& graph, Vertex v);

// The subgraph on an ascending list of vertices, which are renumbered by their place in the list.
Graph induced(const Graph& graph, const List& vertices);

}  // namespace mutants
