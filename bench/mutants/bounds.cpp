#include "bounds.hpp"

#include <numeric>

#include "bugs.hpp"
#include "reductions.hpp"

namespace mutants {
namespace {

// Each packed clique or cycle draws the same share from the weight of each of its vertices. Any
// solution pays that share once for a cycle, and for all members but one for a clique.
class Packing {
 public:
  explicit Packing(const Graph& graph) : graph_(graph), parent_(graph.size(), kUnseen) {
    for (const VertexRecord& node : graph) left_.push_back(node.weight);
  }

  Weight bound() const { return bound_; }

  void pack_cliques_at(Vertex v) {
    while (left_[v] > 0) {
      const List clique = clique_at(v);
      if (clique.size() < 2) return;
      const Weight share = least_left(planted(Bug::kCliqueShare) ? List{v, clique[1]} : clique);
      charge(clique, share, clique.size() - 1);
    }
  }

  void pack_cycles_at(Vertex v, std::size_t longest) {
    while (left_[v] > 0) {
      List cycle = shortest_cycle_at(v, longest);
      if (cycle.empty()) return;
      if (planted(Bug::kCycleEnd) && cycle.size() > 3) cycle.erase(cycle.begin());
      const Weight share = least_left(cycle);
      charge(cycle, share, planted(Bug::kCycleLength) ? cycle.size() / 2 : 1);
    }
  }

 private:
  static constexpr Vertex kUnseen = ~Vertex{0};

  bool usable(Vertex v) const { return left_[v] > 0 || (planted(Bug::kMask64) && v >= 64); }

  Weight least_left(const List& vertices) const {
    Weight least = kInfinity;
    for (const Vertex v : vertices) {
      if (left_[v] > 0) least = std::min(least, left_[v]);
    }
    return least;
  }

  void charge(const List& vertices, Weight share, std::size_t times) {
    for (const Vertex v : vertices) left_[v] -= share;
    bound_ += share * static_cast<Weight>(times);
  }

  List clique_at(Vertex v) const {
    List clique{v};
    for (const Vertex u : graph_[v].both) {
      if (!usable(u)) continue;
      const auto adjacent = [&](Vertex member) { return contains(graph_[u].both, member); };
      if (planted(Bug::kCliqueEnds) ? adjacent(clique.back())
                                    : std::ranges::all_of(clique, adjacent))
        clique.push_back(u);
    }
    return clique;
  }

  // Searches breadth first, and lists the cycle backwards. The list is empty if there is no cycle.
  List shortest_cycle_at(Vertex start, std::size_t longest) {
    List reached{start}, cycle;
    parent_[start] = start;
    std::size_t next = 0;
    for (std::size_t length = 1; length <= longest && next < reached.size(); ++length) {
      for (const std::size_t end = reached.size(); next < end && cycle.empty(); ++next) {
        const Vertex v = reached[next];
        if (contains(graph_[v].out, start)) {
          for (Vertex u = v; u != start; u = parent_[u]) cycle.push_back(u);
          cycle.push_back(start);
        } else if (length < longest) {
          reach_successors(v, reached);
        }
      }
      if (!cycle.empty()) break;
    }
    for (const Vertex v : reached) parent_[v] = kUnseen;
    return cycle;
  }

  // The cliques have used up an end of every 2-cycle, so only one-way arcs are followed.
  void reach_successors(Vertex v, List& reached) {
    for (const Vertex u : graph_[v].out) {
      if (!usable(u) || parent_[u] != kUnseen) continue;
      parent_[u] = v;
      reached.push_back(u);
    }
  }

  const Graph& graph_;
  std::vector<Weight> left_;
  List parent_;
  Weight bound_ = 0;
};

}  // namespace

std::optional<Vertex> most_promising(const Graph& graph) {
  std::optional<Vertex> best;
  double best_score = -1;
  for (Vertex v = 0; v < graph.size(); ++v) {
    const VertexRecord& node = graph[v];
    if (!node.alive) continue;
    const double score = static_cast<double>(node.in_degree() * node.out_degree()) /
                         static_cast<double>(node.weight);
    if (score <= best_score) continue;
    best = v;
    best_score = score;
  }
  return best;
}

WeighedSet greedy_solution(const Graph& graph) {
  Kernel kernel(graph);
  while (const auto v = most_promising(kernel.graph())) {
    kernel.take(*v);
    reduce_quickly(kernel);
  }
  return kernel.lift({});
}

Weight packing_bound(const Graph& graph) {
  // Vertices of low degree and short cycles go first, because they block the fewest others.
  List order(graph.size());
  std::iota(order.begin(), order.end(), Vertex{0});
  std::ranges::sort(order, {}, [&](Vertex v) { return std::pair(graph[v].degree(), v); });
  Packing packing(graph);
  for (const Vertex v : order) packing.pack_cliques_at(v);
  for (const Vertex v : order) packing.pack_cycles_at(v, 3);
  for (const Vertex v : order) packing.pack_cycles_at(v, graph.size());
  return packing.bound();
}

}  // namespace mutants
