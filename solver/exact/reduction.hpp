#pragma once

// Reductions inside the hitting-set search. Each rule makes a decision that some optimum agrees
// with, for the reason given above it. They are weighted forms of the rules of Levy and Low, of Lin
// and Jou, and of the usual ones for vertex cover.

#include <utility>
#include <vector>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/cycle_graph.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// Shrinks a graph, and keeps what is needed to turn an FVS of the rest into one of the whole.
template <class Set>
class Reduction {
 public:
  Reduction(CycleGraph<Set>& graph, WorkCounter& counter, CoverObserver* observer = nullptr)
      : graph_(graph), counter_(counter), observer_(observer), taken_(graph.none()) {}

  /// The weight that the decisions so far remove.
  Weight cost() const { return cost_; }

  void take(Vertex v) {
    cost_ += graph_.weights[v];
    taken_.insert(v);
    graph_.erase(v);
  }

  [[gnu::noinline]] void keep(Vertex v) {
    with_best_instructions([&] {
      for (const Vertex u : graph_.conflicts(v)) take(u);
      graph_.bypass(v);
    });
  }

  /// Takes in the FVS that a search found for one component.
  void adopt(const Set& component, const Set& removed, Weight weight) {
    cost_ += weight;
    taken_ |= removed;
    graph_.alive -= component;
  }

  /// Applies the rules until none fits or the cost reaches `limit`.
  [[gnu::noinline]] void exhaust(Weight limit) {
    with_best_instructions([&] {
      do {
        for (bool changed = true; changed && cost_ < limit;) {
          changed = false;
          for (const Vertex v : Set(graph_.alive)) changed |= graph_.alive.contains(v) && settle(v);
        }
      } while (cost_ < limit && drop_idle_arcs());
    });
  }

  Set completed(Set removed) const {
    removed |= taken_;
    for (auto step = deferred_.rbegin(); step != deferred_.rend(); ++step) {
      if (!(step->second - removed).empty()) removed.insert(step->first);
    }
    return removed;
  }

 private:
  bool settle(Vertex v) {
    counter_.tick(40 + 8 * taken_.words().size());
    if (is_outweighing(v, graph_.in[v]) || is_outweighing(v, graph_.out[v])) {
      keep(v);
      return true;
    }
    return take_dominating_partner(v) || defer_if_simplicial(v);
  }

  // Every cycle through v meets `guards`, so v can stay if it outweighs the guards that can stay.
  bool is_outweighing(Vertex v, const Set& guards) const {
    std::vector<Vertex> by_clique;
    Weight spare = graph_.weights[v];
    for (Set rest = guards; !rest.empty();) {
      // Of vertices that all conflict with each other, one stays at most.
      Weight heaviest = 0;
      for (Set clique = rest; !clique.empty();) {
        const Vertex u = clique.first();
        heaviest = std::max(heaviest, graph_.weights[u]);
        if (heaviest > spare) return false;
        if (observer_ != nullptr) by_clique.push_back(u);
        rest.erase(u);
        clique &= graph_.conflicts(u);
      }
      spare -= heaviest;
    }
    if (observer_ != nullptr) observer_->keep(v, by_clique);
    return true;
  }

  // Suppose that a vertex in conflict with v, and no heavier, stayed and was then v's only
  // in-neighbour or out-neighbour. Then v could stay in its place, so that vertex can go.
  bool take_dominating_partner(Vertex v) {
    for (const Vertex partner : graph_.conflicts(v)) {
      if (graph_.weights[partner] > graph_.weights[v]) continue;
      counter_.tick(2 * taken_.words().size());
      Set gone = graph_.conflicts(partner);
      gone.insert(partner);
      if ((graph_.in[v] - gone).empty() || (graph_.out[v] - gone).empty()) {
        if (observer_ != nullptr) observer_->take_instead_of(partner, v);
        take(partner);
        return true;
      }
    }
    return false;
  }

  // If v's neighbours conflict with v and with each other, v stays exactly if they all go. They are
  // heavier, or take_dominating_partner() would have applied, so v's weight can be taken off each.
  bool defer_if_simplicial(Vertex v) {
    const Set conflicting = graph_.in[v];
    if (conflicting != graph_.out[v]) return false;
    for (const Vertex u : conflicting) {
      if ((conflicting - graph_.conflicts(u)).size() > 1) return false;
    }
    for (const Vertex u : conflicting) {
      graph_.weights[u] -= graph_.weights[v];
      cost_ += graph_.weights[v];
    }
    if (observer_ != nullptr) {
      std::vector<Vertex> clique = members_of(conflicting);
      clique.push_back(v);
      observer_->pack_clique(clique);
    }
    deferred_.emplace_back(v, conflicting);
    graph_.erase(v);
    return true;
  }

  // A cycle through a conflict is hit with it. So a one-way arc matters only within a strong
  // component of the one-way arcs.
  bool drop_idle_arcs() {
    const auto forward = [&](Vertex v) { return graph_.one_way_out(v); };
    const auto backward = [&](Vertex v) { return graph_.one_way_in(v); };
    std::vector<Set> parts{graph_.alive};
    while (!parts.empty()) {
      const Set part = std::move(parts.back());
      parts.pop_back();
      if (part.empty()) continue;
      counter_.tick(60 + 2 * part.size() * part.words().size());
      const Set below = graph_.reached(part.first(), part, forward);
      const Set component = graph_.reached(part.first(), below, backward);
      parts.push_back(part - below);
      parts.push_back(below - component);
      components_.push_back(component);
    }
    bool dropped = false;
    // The largest component need not be cut off: cutting off all the others drops the same arcs.
    const auto largest = observer_ == nullptr
                             ? components_.end()
                             : std::ranges::max_element(components_, {}, &Set::size);
    for (auto component = components_.begin(); component != components_.end(); ++component) {
      if (!confine_arcs_to(*component)) continue;
      dropped = true;
      if (observer_ != nullptr && component != largest) observer_->cut_off(members_of(*component));
    }
    components_.clear();
    return dropped;
  }

  bool confine_arcs_to(const Set& component) {
    bool dropped = false;
    for (const Vertex v : component) {
      const Set useful = component | graph_.conflicts(v);
      dropped |= !((graph_.out[v] | graph_.in[v]) - useful).empty();
      graph_.out[v] &= useful;
      graph_.in[v] &= useful;
    }
    return dropped;
  }

  CycleGraph<Set>& graph_;
  WorkCounter& counter_;
  CoverObserver* observer_;
  Weight cost_ = 0;
  Set taken_;
  std::vector<std::pair<Vertex, Set>> deferred_;
  std::vector<Set> components_;
};

}  // namespace tfvs::solver
