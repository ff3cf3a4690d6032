#include "tfvs/solver/minimal.hpp"

#include <algorithm>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/chain.hpp"

namespace tfvs {

void make_minimal(const Digraph& digraph, const Weights& weights, VertexSet& removed,
                  const Stop& stop) {
  std::vector<Vertex> order = removed.members();
  std::ranges::stable_sort(order, [&](Vertex u, Vertex v) { return weights[u] > weights[v]; });
  if (digraph.open_pairs() == 0) return put_back(digraph, digraph.vertices(), order, removed);
  for (auto v = order.begin(); v != order.end() && !stop.requested(); ++v) {
    removed.erase(*v);
    if (!shortest_cycle(digraph, *v, digraph.vertices() - removed).empty()) removed.insert(*v);
  }
}

}  // namespace tfvs
