#include "tfvs/verify/judge/proof/problem.hpp"

#include <algorithm>

namespace tfvs::judge {

VertexSet Problem::set_of(Vertices vertices, const Steps& steps) const {
  VertexSet set(order());
  for (const Vertex v : vertices) {
    steps.require(v < order() && alive.contains(v), "a vertex that is not there");
    steps.require(!set.contains(v), "a repeated vertex");
    set.insert(v);
  }
  return set;
}

void Problem::require_cycle(Vertices vertices, const Steps& steps) const {
  set_of(vertices, steps);
  for (std::size_t i = 0; i < vertices.size(); ++i)
    steps.require(out[vertices[i]].contains(vertices[(i + 1) % vertices.size()]), "not a cycle");
}

Weight Problem::least_weight(Vertices vertices) const {
  return weights[std::ranges::min(vertices, {}, [&](Vertex v) { return weights[v]; })];
}

void Problem::subtract(Vertices vertices, Weight amount) {
  for (const Vertex v : vertices) {
    if ((weights[v] -= amount) == 0) alive.erase(v);
  }
}

Weight Problem::keep(Vertex v) {
  const VertexSet gone = conflicts(v);
  alive -= gone;
  alive.erase(v);
  for (const Vertex u : out[v] & alive) in[u] |= in[v];
  for (const Vertex u : in[v] & alive) out[u] |= out[v];
  return weight_of(gone, weights);
}

void Problem::cut(const VertexSet& side) {
  const VertexSet others = alive - side;
  for (const Vertex v : side) {
    const VertexSet parted = ((out[v] | in[v]) & others) - conflicts(v);
    out[v] -= parted;
    in[v] -= parted;
    for (const Vertex u : parted) {
      out[u].erase(v);
      in[u].erase(v);
    }
  }
}

Problem Problem::part(Vertices vertices) const {
  const std::size_t size = vertices.size();
  const std::vector<VertexSet> no_arcs(size, VertexSet(size));
  Problem part{VertexSet::all(size), {}, no_arcs, no_arcs};
  VertexSet members(order());
  std::vector<std::uint32_t> place(order());
  for (const Vertex v : vertices) {
    members.insert(v);
    place[v] = static_cast<std::uint32_t>(part.order());
    part.weights.push_back(weights[v]);
  }
  for (const Vertex v : vertices) {
    for (const Vertex u : out[v] & members) part.out[place[v]].insert(place[u]);
    for (const Vertex u : in[v] & members) part.in[place[v]].insert(place[u]);
  }
  return part;
}

}  // namespace tfvs::judge
