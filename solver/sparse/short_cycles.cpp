// A quick lower bound for sparse digraphs: local ratio on shortest cycles, with short cycles first
// because they use up least weight.

#include "tfvs/solver/sparse/short_cycles.hpp"

#include <array>
#include <utility>

namespace tfvs::solver {
namespace {

// From both ends at once, which in a sparse digraph meets about the square root of what one search
// would.
class CycleSearch {
 public:
  CycleSearch(const SparseDigraph& graph, const Weights& left) : graph_(graph), left_(left) {
    for (Side& side : sides_) side.marks.resize(graph.order());
  }

  /// Through v and vertices with weight left. Empty if none is as short as `max_length`.
  std::vector<Vertex> shortest_through(Vertex v, std::size_t max_length) {
    ++search_;
    for (Side& side : sides_) {
      side.frontier.assign(1, v);
      side.marks[v] = {search_, v};
    }
    for (std::size_t length = 1; length <= max_length; ++length) {
      const bool is_forward = sides_[0].frontier.size() <= sides_[1].frontier.size();
      Side& near = sides_[is_forward ? 0 : 1];
      const Side& far = sides_[is_forward ? 1 : 0];
      if (near.frontier.empty()) break;
      for (const Vertex u : std::exchange(near.frontier, {})) {
        for (const Vertex next : is_forward ? graph_.out(u) : graph_.in(u)) {
          if (far.marks[next].search == search_)
            return is_forward ? cycle_by(u, next) : cycle_by(next, u);
          if (left_[next] == 0 || near.marks[next].search == search_) continue;
          near.marks[next] = {search_, u};
          near.frontier.push_back(next);
        }
      }
    }
    return {};
  }

 private:
  struct Mark {
    std::size_t search = 0;
    Vertex previous = 0;
  };

  struct Side {
    std::vector<Mark> marks;
    std::vector<Vertex> frontier;
  };

  std::vector<Vertex> cycle_by(Vertex from, Vertex to) const {
    std::vector<Vertex> cycle{from};
    while (sides_[0].marks[cycle.back()].previous != cycle.back())
      cycle.push_back(sides_[0].marks[cycle.back()].previous);
    std::ranges::reverse(cycle);
    for (; to != cycle.front(); to = sides_[1].marks[to].previous) cycle.push_back(to);
    return cycle;
  }

  const SparseDigraph& graph_;
  const Weights& left_;
  std::array<Side, 2> sides_;
  std::size_t search_ = 0;
};

}  // namespace

Packing pack_short_cycles(const SparseDigraph& graph, Weights weights, const Stop& stop) {
  // A vertex with few arcs is on few cycles, and so the easiest to strand.
  std::vector<Vertex> order = VertexSet::all(graph.order()).members();
  std::ranges::stable_sort(order, {},
                           [&](Vertex v) { return graph.in(v).size() * graph.out(v).size(); });
  CycleSearch search(graph, weights);
  Packing packing;
  for (const std::size_t max_length : std::array<std::size_t, 6>{2, 3, 4, 6, 10, graph.order()}) {
    for (const Vertex v : order) {
      while (weights[v] > 0) {
        if (stop.requested()) return packing;
        std::vector<Vertex> cycle = search.shortest_through(v, max_length);
        if (cycle.empty()) break;
        const Weight least = std::ranges::min(induced_weights(weights, cycle));
        for (const Vertex u : cycle) weights[u] -= least;
        packing.push_back({std::move(cycle), 1, least});
      }
      if (max_length == graph.order()) weights[v] = 0;
    }
  }
  return packing;
}

}  // namespace tfvs::solver
