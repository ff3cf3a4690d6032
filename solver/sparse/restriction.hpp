#pragma once

#include <optional>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// Returns the digraph that is left to solve once all vertices except `free` are decided: the
/// vertices in `kept` stay, and the others are removed. Vertex i of the result is `free[i]`. Each
/// arc of the result stands for an arc of `graph`, or for a path through kept vertices.
///
/// Returns nothing if `kept` contains a cycle. `graph` is a Digraph or a SparseDigraph. Throws
/// Stopped if `stop` ends the work.
template <class Graph>
std::optional<Digraph> restricted(const Graph& graph, const VertexSet& kept,
                                  const std::vector<Vertex>& free, const Stop& stop) {
  WorkCounter counter(stop);
  std::vector<std::size_t> waiting_for(graph.order());
  std::vector<Vertex> weakest_first;
  for (const Vertex v : kept) {
    for (const Vertex u : graph.out(v)) waiting_for[v] += kept.contains(u) ? 1U : 0U;
    if (waiting_for[v] == 0) weakest_first.push_back(v);
    counter.tick(100 + 5 * waiting_for[v]);
  }
  std::vector<std::size_t> place(graph.order(), free.size());
  for (std::size_t i = 0; i < free.size(); ++i) place[free[i]] = i;
  std::vector<VertexSet> reached(graph.order());
  const auto reach_from = [&](Vertex v) {
    VertexSet ends(free.size());
    for (const Vertex u : graph.out(v)) {
      if (kept.contains(u)) ends |= reached[u];
      if (place[u] < free.size()) ends.insert(place[u]);
      counter.tick(10 + free.size() / 64);
    }
    return ends;
  };
  for (std::size_t i = 0; i < weakest_first.size(); ++i) {
    const Vertex v = weakest_first[i];
    reached[v] = reach_from(v);
    for (const Vertex u : graph.in(v)) {
      if (kept.contains(u) && --waiting_for[u] == 0) weakest_first.push_back(u);
    }
  }
  if (weakest_first.size() < kept.size()) return std::nullopt;
  std::vector<VertexSet> rows;
  rows.reserve(free.size());
  for (const Vertex v : free) rows.push_back(reach_from(v));
  return Digraph::with_short_cycles(std::move(rows));
}

}  // namespace tfvs::solver
