#include "tfvs/solver/exact/sparse_reduction.hpp"

#include <algorithm>

namespace tfvs::solver {

SparseReduction::SparseReduction(SparseDigraph graph, Weights weights)
    : graph_(std::move(graph)),
      weights_(std::move(weights)),
      taken_(graph_.order()),
      queued_(graph_.order()) {}

void SparseReduction::exhaust(const Stop& stop, CoverObserver* observer) {
  observer_ = observer;
  WorkCounter counter(stop);
  const auto work_at = [&](Vertex v) {
    counter.tick(200 + 50 * (graph_.in(v).size() + graph_.out(v).size()));
  };
  for (Vertex v = 0; v < graph_.order(); ++v) look_again_at(v);
  try {
    while (!queue_.empty()) {
      for (; !queue_.empty(); queue_.pop_front()) {
        const Vertex v = queue_.front();
        queued_.erase(v);
        work_at(v);
        if (graph_.in(v).empty() && graph_.out(v).empty()) continue;
        if (!keep_if_outweighing(v) && !take_dominating_partner(v)) defer_if_simplicial(v);
      }
      if (drop_idle_arcs()) continue;
      for (Vertex v = 0; v < graph_.order(); work_at(v++)) drop_dominated_arcs(v);
    }
  } catch (const Stopped&) {
    // Each step so far stands.
  }
  observer_ = nullptr;
}

void SparseReduction::look_again_at(Vertex v) {
  if (queued_.contains(v)) return;
  queued_.insert(v);
  queue_.push_back(v);
}

void SparseReduction::look_again_around(Vertex v) {
  for (const Vertex u : graph_.in(v)) look_again_at(u);
  for (const Vertex u : graph_.out(v)) look_again_at(u);
}

void SparseReduction::take(Vertex v) {
  cost_ += weights_[v];
  taken_.insert(v);
  look_again_around(v);
  graph_.isolate(v);
}

// Of guards that are all in conflict with each other, one stays at most.
bool SparseReduction::outweighs(Vertex v, List guards) {
  std::vector<Vertex> by_clique;
  for (Weight spare = weights_[v]; !guards.empty();) {
    const auto start = static_cast<long>(by_clique.size());
    Weight heaviest = 0;
    List others;
    for (const std::uint32_t u : guards) {
      if (weights_[u] > spare) return false;
      if (std::all_of(by_clique.begin() + start, by_clique.end(),
                      [&](Vertex w) { return graph_.are_in_conflict(u, w); })) {
        by_clique.push_back(u);
        heaviest = std::max(heaviest, weights_[u]);
      } else {
        if (heaviest + weights_[u] > spare) return false;
        others.push_back(u);
      }
    }
    spare -= heaviest;
    guards = std::move(others);
  }
  if (observer_ != nullptr) observer_->keep(v, by_clique);
  return true;
}

bool SparseReduction::keep_if_outweighing(Vertex v) {
  const List conflicting = graph_.conflicts(v);
  const std::size_t winners = graph_.in(v).size() - conflicting.size();
  const std::size_t losers = graph_.out(v).size() - conflicting.size();
  // Many new arcs would cost the searches more than one vertex does.
  if (winners * losers > 2 * (winners + losers)) return false;
  if (!outweighs(v, graph_.in(v)) && !outweighs(v, graph_.out(v))) return false;
  for (const Vertex u : conflicting) take(u);
  look_again_around(v);
  graph_.bypass(v);
  return true;
}

bool SparseReduction::take_dominating_partner(Vertex v) {
  for (const Vertex partner : graph_.conflicts(v)) {
    const auto would_go = [&](Vertex u) {
      return u == partner || graph_.are_in_conflict(partner, u);
    };
    if (weights_[partner] > weights_[v] || !(std::ranges::all_of(graph_.in(v), would_go) ||
                                             std::ranges::all_of(graph_.out(v), would_go)))
      continue;
    if (observer_ != nullptr) observer_->take_instead_of(partner, v);
    take(partner);
    return true;
  }
  return false;
}

// Then v stays exactly if they all go, so its weight can be taken off each.
bool SparseReduction::defer_if_simplicial(Vertex v) {
  const List& conflicting = graph_.in(v);
  if (conflicting.empty() || conflicting != graph_.out(v)) return false;
  for (auto u = conflicting.begin(); u != conflicting.end(); ++u) {
    const auto is_in_conflict = [&](Vertex w) { return graph_.are_in_conflict(*u, w); };
    if (weights_[*u] <= weights_[v] || !std::all_of(conflicting.begin(), u, is_in_conflict))
      return false;
  }
  std::vector<Vertex> clique{v};
  for (const Vertex u : conflicting) {
    clique.push_back(u);
    weights_[u] -= weights_[v];
    cost_ += weights_[v];
    look_again_around(u);
  }
  if (observer_ != nullptr) observer_->pack_clique(clique);
  deferred_.emplace_back(v, conflicting);
  look_again_around(v);
  graph_.isolate(v);
  return true;
}

bool SparseReduction::drop_idle_arcs() {
  const std::vector<std::size_t> component = graph_.one_way_components();
  bool dropped = false;
  for (Vertex u = 0; u < graph_.order(); ++u) {
    for (const Vertex v : graph_.one_way_out(u)) {
      if (component[u] == component[v]) continue;
      drop_arc(u, v);
      dropped = true;
    }
  }
  return dropped;
}

bool SparseReduction::drop_dominated_arcs(Vertex from) {
  const List earlier = graph_.one_way_in(from);
  bool dropped = false;
  for (const Vertex to : graph_.one_way_out(from)) {
    const auto beats_to = [&](Vertex u) { return graph_.has_arc(u, to); };
    const auto is_cut_short_or_in_conflict = [&](Vertex u) {
      return graph_.has_arc(from, u) || graph_.has_arc(u, to);
    };
    if (!std::ranges::all_of(earlier, beats_to) &&
        !std::ranges::all_of(graph_.out(to), is_cut_short_or_in_conflict))
      continue;
    drop_arc(from, to);
    dropped = true;
  }
  return dropped;
}

void SparseReduction::drop_arc(Vertex from, Vertex to) {
  if (observer_ != nullptr) observer_->drop_arc(from, to);
  graph_.erase_arc(from, to);
  look_again_at(from);
  look_again_at(to);
}

VertexSet SparseReduction::completed(VertexSet removed) const {
  removed |= taken_;
  for (auto step = deferred_.rbegin(); step != deferred_.rend(); ++step) {
    if (!std::ranges::all_of(step->second, [&](Vertex u) { return removed.contains(u); }))
      removed.insert(step->first);
  }
  return removed;
}

}  // namespace tfvs::solver
