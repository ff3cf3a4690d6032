// Finds the vertices that can replace one vertex v of an FVS. With v put back, every cycle goes
// through v, and a replacement has to lie on all of them. In a ranking of the vertices on those
// cycles, a replacement is a vertex that no arc passes over.

#include "tfvs/solver/search/exchange.hpp"

#include "tfvs/core/structure.hpp"

namespace tfvs::solver {

std::vector<Vertex> replacements_for(Vertex v, const VertexSet& removed, const Digraph& digraph) {
  VertexSet kept = digraph.vertices() - removed;
  kept.insert(v);
  std::vector<VertexSet> components = cyclic_components(digraph, kept);
  if (digraph.has_arc(v, v) || components.empty()) return {};
  VertexSet later = std::move(components.front());
  VertexSet reached = digraph.out(v) & later;
  later.erase(v);
  std::vector<Vertex> found;
  const std::vector<Vertex> order = ranking(digraph, later).value();
  for (const Vertex u : order) {
    reached.erase(u);
    if (reached.empty()) found.push_back(u);
    later.erase(u);
    reached |= digraph.out(u) & later;
    if (digraph.has_arc(u, v)) break;
  }
  return found;
}

}  // namespace tfvs::solver
