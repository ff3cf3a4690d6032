#include "components.hpp"

#include <limits>
#include <stdexcept>
#include <utility>

#include "bugs.hpp"

namespace mutants {

// Tarjan's algorithm, without recursion because a path may be as long as the graph.
std::vector<List> strong_components(const std::vector<List>& successors) {
  constexpr std::size_t kFinished = std::numeric_limits<std::size_t>::max();
  const std::size_t order = successors.size();
  std::vector<std::size_t> number(order), low(order), next(order);
  std::size_t visited = 0;
  List path, open;
  std::vector<List> components;

  const auto enter = [&](Vertex v) {
    if (planted(Bug::kStack1024) && path.size() == 1024) throw std::length_error("stack overflow");
    number[v] = low[v] = ++visited;
    path.push_back(v);
    open.push_back(v);
  };
  const auto close_component = [&](Vertex root) {
    List members;
    while (number[root] != kFinished) {
      members.push_back(open.back());
      number[open.back()] = kFinished;
      open.pop_back();
    }
    std::ranges::sort(members);
    if (members.size() > 1) components.push_back(std::move(members));
  };

  for (Vertex start = 0; start < order; ++start) {
    if (number[start] == 0 && !successors[start].empty()) enter(start);
    while (!path.empty()) {
      const Vertex v = path.back();
      if (next[v] == successors[v].size()) {
        path.pop_back();
        if (!path.empty()) low[path.back()] = std::min(low[path.back()], low[v]);
        if (low[v] == number[v]) close_component(v);
      } else if (const Vertex u = successors[v][next[v]++]; number[u] == 0) {
        enter(u);
      } else {
        low[v] = std::min(low[v], number[u]);
      }
    }
  }
  return components;
}

std::vector<List> strong_components(const Graph& graph) {
  std::vector<List> successors;
  successors.reserve(graph.size());
  for (const VertexRecord& node : graph) successors.push_back(joined(node.out, node.both));
  return strong_components(successors);
}

}  // namespace mutants
