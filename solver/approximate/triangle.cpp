// Local ratio on cycles. Every FVS takes a vertex of each triangle, so on a tournament the ratio is
// 3. The kept vertices form a transitive chain, in which a new vertex either finds its place or
// shows a triangle in linear time.

#include "tfvs/solver/approximate/triangle.hpp"

#include <utility>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/approximate/chain.hpp"

namespace tfvs::solver {

void subtract_triangles(const Tournament& tournament, LocalRatio& ratio, const Stop& stop) {
  Chain kept(tournament, VertexSet(tournament.order()));
  VertexSet waiting = ratio.left();
  for (const Vertex v : by_balance(tournament, ratio.left())) {
    if (stop.requested()) return ratio.give_up(waiting);
    waiting.erase(v);
    while (ratio.left().contains(v)) {
      const auto triangle = kept.insert(v);
      if (!triangle) break;
      ratio.subtract({v, triangle->first, triangle->second}, 1);
      for (const Vertex u : {triangle->first, triangle->second}) {
        if (!ratio.left().contains(u)) kept.erase(u);
      }
    }
  }
}

void subtract_cycles(const Digraph& digraph, LocalRatio& ratio, const Stop& stop) {
  std::vector<VertexSet> components = cyclic_components(digraph, ratio.left());
  while (!components.empty()) {
    VertexSet component = std::move(components.back());
    components.pop_back();
    // A search that finds no cycle is the costly one. It shows that the component has split.
    while (!component.empty()) {
      if (stop.requested()) {
        ratio.give_up(std::exchange(component, VertexSet(digraph.order())));
        break;
      }
      std::vector<Vertex> cycle = shortest_cycle(digraph, component.first(), component);
      if (cycle.empty()) break;
      ratio.subtract(std::move(cycle), 1);
      component &= ratio.left();
    }
    for (VertexSet& part : cyclic_components(digraph, component)) {
      components.push_back(std::move(part));
    }
  }
}

Answer triangle_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop) {
  LocalRatio ratio(weights, tournament.vertices());
  subtract_triangles(tournament, ratio, stop);
  return certified_answer(ratio.taken_set(), ratio.packing());
}

}  // namespace tfvs::solver
