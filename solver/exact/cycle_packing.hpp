#pragma once

#include <algorithm>
#include <vector>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/cycle_graph.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// Computes the lower bound that prunes the branch-and-reduce search, hitting_set_search(). It
/// greedily packs cliques of 2-cycles (sets in which every two vertices beat each other), and then
/// short cycles. Packing a set subtracts its smallest remaining weight from each member.
template <class Set>
class CyclePacking {
 public:
  CyclePacking(const CycleGraph<Set>& graph, const Set& part, WorkCounter& counter,
               CoverObserver* observer = nullptr)
      : graph_(graph),
        counter_(counter),
        observer_(observer),
        residual_(graph.weights),
        left_(part) {}

  /// Returns a lower bound on the weight of a feedback vertex set. The bound comes from greedily
  /// packing cliques of 2-cycles, and then short cycles, within the vertex weights. The function
  /// may stop early once the bound reaches `enough`.
  [[gnu::noinline]] Weight value(Weight enough) {
    with_best_instructions([&] {
      pack_cliques();
      for (const Vertex v : Set(left_)) {
        while (value_ < enough && left_.contains(v) && pack_cycle_through(v)) {
        }
        left_.erase(v);
      }
    });
    return value_;
  }

  /// Returns the part of the weight of `v` that value() did not use for its lower bound. Every
  /// feedback vertex set that contains `v` weighs at least that bound plus this amount. Call
  /// value() first.
  Weight residual(Vertex v) const { return residual_[v]; }

 private:
  // Packs cliques in which every two vertices form a 2-cycle. Each clique starts from a vertex on
  // the fewest 2-cycles, because such a vertex may have no partner left later.
  void pack_cliques() {
    std::vector<std::size_t> degree(residual_.size());
    std::vector<Vertex> open;
    for (const Vertex v : left_) {
      degree[v] = graph_.conflicts(v).count_common(left_);
      if (degree[v] > 0) open.push_back(v);
    }
    const auto fewer = [&](Vertex u, Vertex v) { return degree[u] < degree[v]; };
    while (!open.empty()) {
      counter_.tick(80 + 3 * open.size());
      members_.assign(1, *std::ranges::min_element(open, fewer));
      for (Set candidates = graph_.conflicts(members_[0]) & left_; !candidates.empty();) {
        members_.push_back(best_candidate(candidates, degree));
        candidates &= graph_.conflicts(members_.back());
      }
      if (observer_ != nullptr) observer_->pack_clique(members_);
      subtract(members_.size() - 1);
      for (const Vertex v : members_) {
        if (left_.contains(v)) continue;
        for (const Vertex u : graph_.conflicts(v) & left_) --degree[u];
        degree[v] = 0;
      }
      std::erase_if(open, [&](Vertex v) { return degree[v] == 0; });
    }
  }

  // Chooses the next vertex of a growing clique of 2-cycles: the member of `candidates` that forms
  // a 2-cycle with the most other candidates. Ties go to the vertex with the smallest `degree`.
  Vertex best_candidate(const Set& candidates, const std::vector<std::size_t>& degree) const {
    Vertex best = 0;
    std::size_t highest = 0;
    for (const Vertex u : candidates) {
      const std::size_t merit =
          (graph_.conflicts(u).count_common(candidates) + 1) * degree.size() - degree[u];
      if (merit > highest) {
        highest = merit;
        best = u;
      }
    }
    return best;
  }

  bool pack_cycle_through(Vertex v) {
    const Set closing = graph_.in[v] & left_;
    if (closing.empty()) return false;
    Set unseen = left_ - graph_.out[v];
    layers_.assign(1, graph_.out[v] & left_);
    while (!layers_.back().empty()) {
      Set next = graph_.none();
      for (const Vertex u : layers_.back()) {
        counter_.tick(2 + next.words().size());
        if (graph_.out[u].intersects(closing)) {
          subtract_path(v, u, (graph_.out[u] & closing).first());
          return true;
        }
        next |= graph_.out[u];
      }
      layers_.push_back(next & unseen);
      unseen -= next;
    }
    return false;
  }

  // Uses a cycle to raise the lower bound on the weight of a feedback vertex set. The cycle's
  // smallest remaining weight is added to the bound, and subtracted from each of its vertices. The
  // cycle runs from `start` through the breadth-first layers in `layers_` to `last`, and then
  // returns to `start` by way of `closing`.
  void subtract_path(Vertex start, Vertex last, Vertex closing) {
    members_ = {start, closing, last};
    for (layers_.pop_back(); !layers_.empty(); layers_.pop_back()) {
      members_.push_back((graph_.in[members_.back()] & layers_.back()).first());
    }
    if (observer_ != nullptr)
      observer_->pack_cycle(std::vector(members_.rbegin(), members_.rend()));
    subtract(1);
  }

  void subtract(std::size_t needs) {
    Weight least = max_total_weight;
    for (const Vertex v : members_) least = std::min(least, residual_[v]);
    for (const Vertex v : members_) {
      if ((residual_[v] -= least) == 0) left_.erase(v);
    }
    value_ += least * static_cast<Weight>(needs);
  }

  const CycleGraph<Set>& graph_;
  WorkCounter& counter_;
  CoverObserver* observer_;
  Weights residual_;
  Set left_;
  Weight value_ = 0;
  std::vector<Vertex> members_;
  std::vector<Set> layers_;
};

}  // namespace tfvs::solver
