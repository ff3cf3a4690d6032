#pragma once

// The reduction rules that hitting_set_search() applies at each node of its search. Each rule makes
// a decision that some optimal feedback vertex set agrees with. The rules are weighted forms of the
// rules of Levy and Low, of Lin and Jou, and of the usual rules for vertex cover.

#include <utility>
#include <vector>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/cycle_graph.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// Shrinks a digraph by deciding which vertices are removed and which stay. It records the
/// decisions, so that a feedback vertex set of the shrunken digraph can be extended to one of the
/// original.
template <class Set>
class Reduction {
 public:
  Reduction(CycleGraph<Set>& graph, WorkCounter& counter, CoverObserver* observer = nullptr)
      : graph_(graph), counter_(counter), observer_(observer), taken_(graph.none()) {}

  /// Returns the weight that the reduction rules and earlier choices have already committed to the
  /// feedback vertex set. The rest of the digraph adds to this weight.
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

  /// Drops the vertices of `component` from the digraph, after that part has been solved
  /// separately. Its feedback vertex set `removed`, which weighs `weight`, becomes part of the
  /// solution.
  void adopt(const Set& component, const Set& removed, Weight weight) {
    cost_ += weight;
    taken_ |= removed;
    graph_.alive -= component;
  }

  /// Shrinks the digraph by the reduction rules until no rule applies, or until cost(), the weight
  /// already committed to the feedback vertex set, reaches `limit`.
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

  // Returns true if some optimal feedback vertex set is sure to leave out `v`. `guards` holds all
  // in-neighbours or all out-neighbours of `v`, so a solution can remove them instead of `v`. That
  // swap costs nothing if `v` weighs at least as much as any acyclic subset of `guards`.
  bool is_outweighing(Vertex v, const Set& guards) const {
    std::vector<Vertex> by_clique;
    Weight spare = graph_.weights[v];
    for (Set rest = guards; !rest.empty();) {
      // Bound the weight of the vertices of `rest` that can stay outside a feedback vertex set.
      // Take a group in which every two form a 2-cycle: at most one stays, so count the heaviest.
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

  // A reduction rule that puts a vertex u into the feedback vertex set. It applies if u forms a
  // 2-cycle with `v`, is no heavier than `v`, and forms a 2-cycle with every other in-neighbour of
  // `v` (or every other out-neighbour). A solution that keeps u could then keep `v` instead.
  // Returns whether the rule applied.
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

  // A reduction rule for a vertex `v` that forms a clique of 2-cycles with its neighbours, so that
  // all but at most one of them must be removed. Deletes `v`, and leaves it to completed() to put
  // `v` into the feedback vertex set if a neighbour stays. Returns whether the rule applied.
  //
  // For each neighbour, the weight of `v` is subtracted from the neighbour's weight and added to
  // cost(). No weight becomes negative, because take_dominating_partner() has run first.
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

  // Deletes arcs that cannot matter, and returns whether there were any. Call an arc *one-way* if
  // it is on no 2-cycle. A cycle that uses an arc of a 2-cycle is broken when that 2-cycle is. So a
  // one-way arc matters only inside a strong component of the one-way arcs.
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
    // If a proof is being written, `observer_` is told of each strong component that is cut off
    // from the rest by deleting arcs. The largest component need not be reported, because cutting
    // off all the others deletes the same arcs. Leaving it out shortens the proof.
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
