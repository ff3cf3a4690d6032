#include "tfvs/statement/invariants/adjacency.hpp"

namespace tfvs::statement::invariants {

Mask Adjacency::without_sources_and_sinks(Mask within) const {
  for (Mask before = 0; within != before;) {
    before = within;
    for (const Vertex v : Members(before)) {
      if ((out(v) & within) == 0 || (within & in(v)) == 0) within &= ~only(v);
    }
  }
  return within;
}

// Searches breadth first from each vertex, among the later ones.
Mask Adjacency::shortest_cycle(Mask within) const {
  Mask shortest = 0;
  std::size_t length = SmallDigraph::max_order + 1;
  // Entry i has the vertices at distance i from the first vertex of the cycle.
  SmallDigraph::Rows layers;
  for (; within != 0 && length > 2; within &= within - 1) {
    const Vertex first = lowest(within);
    Mask unseen = within & ~only(first);
    layers[0] = only(first);
    for (std::size_t distance = 1; distance + 1 < length && layers[distance - 1] != 0; ++distance) {
      unseen &= ~(layers[distance] = out_neighbours(layers[distance - 1]) & unseen);
      if ((layers[distance] & in(first)) == 0) continue;
      length = distance + 1;
      shortest = only(first);
      for (Vertex v = first, back = distance; back > 0; --back)
        shortest |= only(v = lowest(layers[back] & in(v)));
    }
  }
  return shortest;
}

std::vector<Mask> Adjacency::strong_components(Mask within) const {
  std::vector<Mask> components;
  // Climbs against the arcs, until all that reaches a vertex is reached from it too.
  for (Mask candidates = within; within != 0;) {
    const Vertex v = lowest(candidates);
    const Mask above = reaching(v, within);
    candidates = above & ~reached_from(v, within);
    if (candidates == 0) candidates = within &= ~components.emplace_back(above);
  }
  return components;
}

}  // namespace tfvs::statement::invariants
