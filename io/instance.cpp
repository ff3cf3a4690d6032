#include "tfvs/io/instance.hpp"

#include <algorithm>

#include "tfvs/core/structure.hpp"

namespace tfvs {

Instance named_instance(Digraph digraph, std::vector<std::string> names) {
  Weights weights = unit_weights(digraph.order());
  return {std::move(digraph), std::move(names), std::move(weights)};
}

Instance numbered_instance(Digraph digraph, std::size_t first) {
  std::vector<std::string> names;
  for (Vertex v = 0; v < digraph.order(); ++v) names.push_back(std::to_string(first + v));
  return named_instance(std::move(digraph), std::move(names));
}

void break_ties(Instance& instance) {
  const Digraph& digraph = instance.digraph;
  const std::vector<long> balance = balances(digraph, digraph.vertices());
  std::vector<Vertex> order = digraph.vertices().members();
  std::sort(order.begin(), order.end(), [&](Vertex u, Vertex v) {
    return balance[u] != balance[v] ? balance[u] > balance[v]
                                    : instance.names[u] < instance.names[v];
  });
  std::vector<VertexSet> rows(digraph.order());
  VertexSet later = digraph.vertices();
  for (const Vertex v : order) {
    later.erase(v);
    rows[v] = digraph.out(v) | (later - digraph.in(v));
  }
  instance.digraph = Digraph::with_short_cycles(std::move(rows));
}

}  // namespace tfvs
