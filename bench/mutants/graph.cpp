#include "graph.hpp"

namespace mutants {
namespace {

void insert(List& list, Vertex v) {
  list.insert(std::ranges::lower_bound(list, v), v);
}

void erase(List& list, Vertex v) {
  list.erase(std::ranges::lower_bound(list, v));
}

List places_in(const List& vertices, const List& neighbours) {
  List places;
  places.reserve(neighbours.size());
  for (const Vertex v : neighbours) {
    const auto at = std::ranges::lower_bound(vertices, v);
    if (at != vertices.end() && *at == v)
      places.push_back(static_cast<Vertex>(at - vertices.begin()));
  }
  return places;
}

}  // namespace

List joined(List first, const List& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Weight weight_of(const Graph& graph, const List& vertices) {
  Weight sum = 0;
  for (const Vertex v : vertices) sum += graph[v].weight;
  return sum;
}

void add_arc(Graph& graph, Vertex from, Vertex to) {
  if (has_arc(graph, from, to)) return;
  if (from == to) {
    graph[from].looped = true;
  } else if (contains(graph[from].in, to)) {
    remove_one_way_arc(graph, to, from);
    insert(graph[from].both, to);
    insert(graph[to].both, from);
  } else {
    insert(graph[from].out, to);
    insert(graph[to].in, from);
  }
}

void remove_one_way_arc(Graph& graph, Vertex from, Vertex to) {
  erase(graph[from].out, to);
  erase(graph[to].in, from);
}

void remove_vertex(Graph& graph, Vertex v) {
  for (const Vertex u : graph[v].in) erase(graph[u].out, v);
  for (const Vertex u : graph[v].out) erase(graph[u].in, v);
  for (const Vertex u : graph[v].both) erase(graph[u].both, v);
  graph[v] = VertexRecord();
  graph[v].alive = false;
}

Graph induced(const Graph& graph, const List& vertices) {
  Graph part;
  part.reserve(vertices.size());
  for (const Vertex v : vertices) {
    const VertexRecord& node = graph[v];
    part.push_back({places_in(vertices, node.in), places_in(vertices, node.out),
                    places_in(vertices, node.both), node.weight, node.looped});
  }
  return part;
}

}  // namespace mutants
