// The seeded members of each class. Stored runs depend on them, so a shape never changes.

#include <algorithm>

#include "tfvs/enumerate/generate.hpp"
#include "tfvs/enumerate/seeded_members.hpp"

namespace tfvs::enumerate {
namespace {

Digraph seeded_tournament(std::size_t order, std::size_t shape, Random& random) {
  if (shape == 0) return t7_free_tournament(order, random);
  if (shape == 1) return noisy_order(order, 0.05, order, random);
  if (shape == 2) return noisy_order(order, 0.2, order, random);
  if (shape == 3) return noisy_order(order, 0.4, 5, random);
  if (shape == 4) return vertex_cover_tournament(order, 0.2, random).tournament;
  return uniform_tournament(order, random);
}

// The digraph with the arcs of which `has_arc` is true, under shuffled labels.
template <class HasArc>
Digraph shuffled(std::size_t order, Random& random, const HasArc& has_arc) {
  const std::vector<Vertex> labels = random.permutation(order);
  std::vector<VertexSet> rows(order, VertexSet(order));
  for (Vertex u = 0; u < order; ++u) {
    for (Vertex v = 0; v < order; ++v) {
      if (has_arc(u, v)) rows[labels[u]].insert(labels[v]);
    }
  }
  return Digraph::with_short_cycles(std::move(rows));
}

// The arcs between the sides come from a tournament, in which u < v is an upset if v wins.
Digraph seeded_bipartite(std::size_t order, std::size_t shape, Random& random) {
  const auto is_upset = [&](Vertex u, Vertex v) {
    if (shape == 0) return v - u > 1;  // one path, and all else against it
    if (shape == 1) return u / 6 == v / 6 && random.chance(0.5);  // several components
    if (shape == 2) return (v - u) % 4 == 3;                      // a 4-cycle, blown up
    return random.chance(shape == 3 ? 0.1 : 0.5);
  };
  const std::size_t period = shape == 4 ? 4 : 2;  // sides of unequal size
  Digraph all(order);
  for (Vertex v = 0; v < order; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if ((u % period == 0) == (v % period == 0)) continue;
      is_upset(u, v) ? all.add_arc(v, u) : all.add_arc(u, v);
    }
  }
  return all.induced(random.permutation(order));
}

Digraph seeded_digraph(std::size_t order, std::size_t shape, Random& random) {
  const double one_each = 1 / static_cast<double>(order);
  return shuffled(order, random, [&](Vertex u, Vertex v) {
    if (u == v) return shape % 2 == 1 && random.chance(1.5 * one_each);
    // One long cycle, with a few chords.
    if (shape == 0) return v == (u + 1) % order || random.chance(2 * one_each * one_each);
    // Components of five vertices, each followed by a lone one.
    if (shape == 1) return u / 6 == v / 6 && u % 6 < 5 && v % 6 < 5 && random.chance(0.45);
    // Five layers in a circle, and so no short cycle.
    if (shape == 2) return v % 5 == (u + 1) % 5 && random.chance(std::min(1.0, 12 * one_each));
    if (shape == 3) return random.chance(2.5 * one_each);
    // Nearly acyclic.
    if (shape == 4) return random.chance(u < v ? 0.5 : one_each);
    return random.chance(0.35);
  });
}

}  // namespace

Digraph seeded_member(DigraphClass kind, std::size_t order, std::size_t shape, Random& random) {
  if (kind == DigraphClass::tournament) return seeded_tournament(order, shape, random);
  if (kind == DigraphClass::bipartite) return seeded_bipartite(order, shape, random);
  assert(kind != DigraphClass::loopless);
  const Digraph drawn = seeded_digraph(order, shape, random);
  const bool is_oriented = kind == DigraphClass::oriented;
  // A sparse shape has few 2-cycles by itself, so a digraph gets more.
  const bool doubles_arcs = !is_oriented && shape % 2 == 1;
  return shuffled(order, random, [&](Vertex u, Vertex v) {
    if (is_oriented) return drawn.has_arc(u, v) && (u < v || !drawn.has_arc(v, u));
    return drawn.has_arc(u, v) || (doubles_arcs && drawn.has_arc(v, u) && random.chance(0.3));
  });
}

}  // namespace tfvs::enumerate
