#include "tfvs/solver/improve/cycle_lp.hpp"

#include <queue>
#include <set>

namespace tfvs::solver {
namespace {

constexpr int pivots_in_a_step = 1000;
// A cycle counts as violated below this.
constexpr double enough = 1 - 1e-5;
// Of equally light cycles, the one with fewest vertices makes the best row.
constexpr double per_vertex = 1e-8;

// Dijkstra's algorithm, with the lengths on the vertices.
class LightCycles {
 public:
  LightCycles(const SparseDigraph& graph, std::vector<double> lengths)
      : graph_(graph),
        lengths_(std::move(lengths)),
        distance_(graph.order(), enough),
        previous_(graph.order()) {
    for (double& length : lengths_) length = std::max(length, 0.0) + per_vertex;
  }

  /// Empty if none is violated, and then later searches leave `start` out.
  std::vector<Vertex> through(Vertex start, WorkCounter& counter) {
    using Entry = std::pair<double, Vertex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<Vertex> reached;
    std::vector<Vertex> cycle;
    for (queue.emplace(lengths_[start], start); !queue.empty() && cycle.empty();) {
      const auto [distance, u] = queue.top();
      queue.pop();
      if (distance >= enough) break;
      counter.tick(60 + 4 * graph_.out(u).size());
      for (const Vertex v : graph_.out(u)) {
        if (v == start) cycle.push_back(u);
        if (v == start || distance + lengths_[v] >= distance_[v]) continue;
        distance_[v] = distance + lengths_[v];
        previous_[v] = u;
        reached.push_back(v);
        queue.emplace(distance_[v], v);
      }
    }
    for (const Vertex v : reached) distance_[v] = enough;
    if (cycle.empty()) lengths_[start] = 1;
    while (!cycle.empty() && cycle.back() != start) cycle.push_back(previous_[cycle.back()]);
    std::ranges::reverse(cycle);
    return cycle;
  }

 private:
  const SparseDigraph& graph_;
  std::vector<double> lengths_;
  std::vector<double> distance_;
  std::vector<Vertex> previous_;
};

}  // namespace

CycleLp::CycleLp(const SparseDigraph& graph, const Weights& weights, const Packing& cycles,
                 const Stop& stop)
    : graph_(graph), lp_(weights, stop) {
  std::vector<Row> rows;
  for (const Block& cycle : cycles) rows.push_back({cycle.vertices, cycle.needs});
  lp_.append(rows);
  lp_.break_ties(1e-6);
}

void CycleLp::advance(WorkCounter& counter) {
  if (fits_its_rows_) {
    const std::vector<Row> rows = violated_cycles(counter);
    is_solved_ = rows.empty();
    if (is_solved_) return;
    // Only after a gain, so that it cannot go round in circles.
    if (lp_.value() > value_at_last_purge_ * (1 + 1e-5)) {
      value_at_last_purge_ = lp_.value();
      lp_.drop_slack_rows();
    }
    lp_.append(rows);
  }
  const FloatLp::Progress progress = lp_.pivot(pivots_in_a_step);
  fits_its_rows_ = progress.is_optimal;
  is_solved_ = !progress.is_optimal && progress.pivots == 0;
  counter.tick(100'000 + (10 + progress.pivots) * progress.work_of_a_pivot);
}

std::vector<Row> CycleLp::violated_cycles(WorkCounter& counter) {
  LightCycles search(graph_, lp_.point());
  std::vector<Row> rows;
  std::set<std::vector<Vertex>> known;
  for (Vertex start = 0; start < graph_.order(); ++start) {
    std::vector<Vertex> cycle = search.through(start, counter);
    if (cycle.empty()) continue;
    std::rotate(cycle.begin(), std::ranges::min_element(cycle), cycle.end());
    if (known.insert(cycle).second) rows.push_back({std::move(cycle), 1});
  }
  return rows;
}

}  // namespace tfvs::solver
