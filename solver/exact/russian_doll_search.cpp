// Russian doll search (Verfaillie, Lemaître and Schiex, 1996) for the heaviest acyclic set. Its
// weight within S is f(S) = max over v of w(v) + f(S without v and the vertices that beat v), where
// v is the vertex ranked first. The vertices are sorted by balance, and the suffixes of that order
// are solved from the shortest, so that each bounds the search in the next.

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/solver/exact/bound_table.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/exact/fixed_set.hpp"

namespace tfvs::solver {
namespace {

constexpr std::size_t table_bytes = std::size_t{256} << 20U;
// Keeps the recursion within a thread's stack.
constexpr std::size_t max_depth = 4000;
// The scan for a suffix bound ends after this many vertices without a gain.
constexpr std::size_t max_steps_without_gain = 24;

template <class Set>
class RussianDollSearch {
 public:
  RussianDollSearch(const Digraph& sorted, Weights weights, WorkCounter& counter,
                    RecurrenceObserver* observer)
      : none_(sorted.order()),
        weights_(std::move(weights)),
        suffix_(sorted.order() + 1),
        table_(none_, table_bytes, observer != nullptr, counter),
        counter_(counter),
        observer_(observer),
        solved_(none_),
        first_solved_(sorted.order()) {
    for (Vertex v = 0; v < sorted.order(); ++v) {
      beaters_.push_back(converted<Set>(sorted.in(v), sorted.order()));
      beaten_.push_back(converted<Set>(sorted.out(v), sorted.order()));
    }
  }

  /// Takes in the vertex before the suffix solved so far, and returns f of the longer suffix.
  Weight extend() {
    const Vertex v = --first_solved_;
    solved_.insert(v);
    suffix_[v] = suffix_[v + 1] + weights_[v];
    const Bound found = heaviest(solved_, suffix_[v + 1], 0);
    suffix_[v] = std::max(suffix_[v + 1], found.most);
    table_.store(solved_, {suffix_[v], true, static_cast<Reason>(v)});
    if (observer_ != nullptr) observer_->solve_suffix(v, found.reason);
    return suffix_[v];
  }

  /// Retraces the choices by searching again, since the table may have forgotten them.
  std::vector<Vertex> heaviest_set() {
    std::vector<Vertex> kept;
    Set rest = solved_;
    for (Weight missing = suffix_[first_solved_]; missing > 0; missing -= weights_[kept.back()]) {
      kept.push_back(first_in_set_of(rest, missing));
      rest = followers(rest, kept.back());
    }
    return kept;
  }

 private:
  Vertex first_in_set_of(const Set& set, Weight weight) {
    for (const Vertex v : set) {
      const Weight rest = weight - weights_[v];
      if (heaviest(followers(set, v), rest - 1, 0).most >= rest) return v;
    }
    throw std::logic_error("the search cannot retrace its optimum");
  }

  Set followers(const Set& set, Vertex first) const {
    Set rest = set - beaters_[first];
    rest.erase(first);
    return rest;
  }

  // f(S) ≤ w(S before i) + f(suffix i), for every i. It need not go below `floor`.
  Bound suffix_bound(const Set& set, Weight floor) {
    Bound bound{max_total_weight};
    Weight before = 0;
    std::size_t steps = 0;
    std::size_t last_gain = 0;
    for (const Vertex v : set) {
      if (before + suffix_[v] < bound.most) {
        bound = {before + suffix_[v], false, static_cast<Reason>(v)};
        last_gain = steps;
      }
      before += weights_[v];
      if (bound.most <= floor || ++steps > last_gain + max_steps_without_gain) {
        before = bound.most;
        break;
      }
    }
    counter_.tick(5 * steps + 16 + 3 * set.words().size());
    return before < bound.most ? Bound{before} : bound;
  }

  // A set heavier than `floor` must hold one of the early vertices, because the suffix after them
  // is too light. Its first vertex is then one that such a vertex does not beat.
  Set possible_firsts(const Set& set, Weight floor) const {
    Set beaten_by_all = set;
    for (const Vertex v : set) {
      if (beaten_by_all.empty()) break;
      if (suffix_[v] <= floor) {
        if (observer_ != nullptr) observer_->confine_to_suffix(v);
        break;
      }
      beaten_by_all &= beaten_[v];
    }
    return set - beaten_by_all;
  }

  // Whether some vertex that beats `first` could be put before it and before all of `rest`.
  bool is_covered(const Set& set, Vertex first, const Set& rest) {
    for (const Vertex u : set& beaters_[first]) {
      counter_.tick(4 + set.words().size());
      if (beaters_[u].intersects(rest) || beaters_[u].contains(first)) continue;
      if (observer_ != nullptr) observer_->put_before(first, u);
      return true;
    }
    return false;
  }

  // f(set) if that is above `floor`. Otherwise an upper bound on it that is at most `floor`.
  Bound heaviest(const Set& set, Weight floor, std::size_t depth) {
    const Bound bound = suffix_bound(set, floor);
    return bound.most <= floor || bound.most == 0 ? bound
                                                  : recall_or_search(set, bound, floor, depth);
  }

  [[gnu::noinline]] Bound recall_or_search(const Set& set, Bound bound, Weight floor,
                                           std::size_t depth) {
    if (depth > max_depth) throw TooLarge("the Russian doll search", "too many levels");
    return with_best_instructions([&] {
      counter_.tick(250 + 10 * set.words().size());
      table_.tighten(set, bound);
      if (bound.is_exact || bound.most <= floor) return bound;
      Bound found = try_firsts(set, bound, floor, depth + 1);
      found.is_exact = found.most > floor;
      table_.store(set, found);
      return found;
    });
  }

  Bound try_firsts(const Set& set, Bound known, Weight floor, std::size_t depth) {
    if (observer_ != nullptr) observer_->open();
    const Set firsts = possible_firsts(set, floor);
    for (const Vertex v : firsts) {
      // What nothing beats can be put before any acyclic set.
      if (beaters_[v].intersects(set)) continue;
      if (observer_ != nullptr) observer_->discard();
      Bound bound = heaviest(followers(set, v), floor - weights_[v], depth);
      bound.most += weights_[v];
      if (bound.most == known.most) return known;
      if (observer_ != nullptr) bound.reason = observer_->add_vertex(v, bound.reason);
      return bound;
    }
    Weight best = floor;
    for (const Vertex v : firsts) {
      const Set rest = followers(set, v);
      const Weight rest_floor = best - weights_[v];
      Bound bound = suffix_bound(rest, rest_floor);
      if (bound.most > rest_floor) {
        if (is_covered(set, v, rest)) continue;
        if (bound.most > 0) bound = recall_or_search(rest, bound, rest_floor, depth);
        best = std::max(best, weights_[v] + bound.most);
      }
      if (observer_ != nullptr) observer_->bound_followers(v, bound.reason);
      if (best != known.most) continue;
      if (observer_ != nullptr) observer_->discard();
      return known;
    }
    return {best, false, observer_ != nullptr ? observer_->close() : by_weight_alone};
  }

  const Set none_;
  const Weights weights_;
  std::vector<Set> beaters_;
  std::vector<Set> beaten_;
  // f of each suffix; for the one being solved, an upper bound.
  Weights suffix_;
  BoundTable<Set> table_;
  WorkCounter& counter_;
  RecurrenceObserver* observer_;
  Set solved_;
  Vertex first_solved_;
};

}  // namespace

void russian_doll_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                         WorkCounter& counter, const Observers& observers) {
  const std::vector<Vertex> order = by_balance(digraph, digraph.vertices());
  if (observers.recurrence != nullptr) observers.recurrence->begin(order);
  const Weight in_hand = weight_of(answer.removed, weights);
  with_set_type(digraph.order(), [&]<class Set>(const Set&) {
    RussianDollSearch<Set> search(digraph.induced(order), induced_weights(weights, order), counter,
                                  observers.recurrence);
    Weight suffix_weight = 0;
    for (std::size_t i = order.size(); i-- > 0 && answer.lower_bound < in_hand;) {
      suffix_weight += weights[order[i]];
      answer.lower_bound = std::max(answer.lower_bound, suffix_weight - search.extend());
    }
    if (answer.lower_bound == in_hand) return;
    VertexSet removed = digraph.vertices();
    for (const Vertex v : search.heaviest_set()) removed.erase(order[v]);
    answer.removed = std::move(removed);
  });
}

}  // namespace tfvs::solver
