// The heaviest acyclic subset of S is f(S) = max over v of w(v) + f(S without v and those that beat
// it), where v is the one ranked first. The vertices are sorted by balance and the suffixes of that
// order are solved from the last, like Russian dolls, so that each bounds the next.

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/solver/exact/bound_table.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/exact/fixed_set.hpp"

namespace tfvs {
namespace {

constexpr std::size_t table_bytes = std::size_t{256} << 20U;
// Keeps the recursion within a thread's stack.
constexpr std::size_t max_depth = 4000;
// The scan for a suffix bound ends after this many vertices without a gain.
constexpr std::size_t patience = 24;

template <class Set>
class RememberedSearch {
 public:
  RememberedSearch(const Digraph& sorted, Weights weights, Effort& effort)
      : none_(sorted.order()),
        weights_(std::move(weights)),
        suffix_(sorted.order() + 1),
        table_(none_, table_bytes, effort),
        effort_(effort),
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
    suffix_[v] = std::max(suffix_[v + 1], heaviest(solved_, suffix_[v + 1], 0));
    table_.store(solved_, {suffix_[v], true});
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
      if (heaviest(followers(set, v), rest - 1, 0) >= rest) return v;
    }
    throw std::logic_error("the search cannot retrace its optimum");
  }

  Set followers(const Set& set, Vertex first) const {
    Set rest = set - beaters_[first];
    rest.erase(first);
    return rest;
  }

  // f(S) ≤ w(S before i) + f(suffix i), for every i. It need not go below `floor`.
  Weight suffix_bound(const Set& set, Weight floor) {
    Weight bound = max_total_weight;
    Weight before = 0;
    std::size_t steps = 0;
    std::size_t last_gain = 0;
    for (const Vertex v : set) {
      if (before + suffix_[v] < bound) {
        bound = before + suffix_[v];
        last_gain = steps;
      }
      before += weights_[v];
      if (bound <= floor || ++steps > last_gain + patience) {
        before = bound;
        break;
      }
    }
    effort_.spend(5 * steps + 16 + 3 * set.words().size());
    return std::min(bound, before);
  }

  // A set heavier than `floor` must hold one of the early vertices, because the suffix after them
  // is too light. Its first vertex is then one that such a vertex does not beat.
  Set possible_firsts(const Set& set, Weight floor) const {
    Set beaten_by_all = set;
    for (const Vertex v : set) {
      if (suffix_[v] <= floor || beaten_by_all.empty()) break;
      beaten_by_all &= beaten_[v];
    }
    return set - beaten_by_all;
  }

  // Whether some vertex that beats `first` could be put before it and before all of `rest`.
  bool is_covered(const Set& set, Vertex first, const Set& rest) {
    for (const Vertex u : set& beaters_[first]) {
      effort_.spend(4 + set.words().size());
      if (!beaters_[u].intersects(rest)) return true;
    }
    return false;
  }

  // f(set) if that is above `floor`. Otherwise an upper bound on it that is at most `floor`.
  Weight heaviest(const Set& set, Weight floor, std::size_t depth) {
    const Weight most = suffix_bound(set, floor);
    return most <= floor || most == 0 ? most : recall_or_search(set, {most}, floor, depth);
  }

  [[gnu::noinline]] Weight recall_or_search(const Set& set, Bound bound, Weight floor,
                                            std::size_t depth) {
    if (depth > max_depth) throw Stopped();
    return with_best_instructions([&] {
      effort_.spend(250 + 10 * set.words().size());
      table_.tighten(set, bound);
      if (bound.is_exact || bound.most <= floor) return bound.most;
      const Weight value = try_firsts(set, bound.most, floor, depth + 1);
      table_.store(set, {value, value > floor});
      return value;
    });
  }

  Weight try_firsts(const Set& set, Weight most, Weight floor, std::size_t depth) {
    const Set firsts = possible_firsts(set, floor);
    for (const Vertex v : firsts) {
      // What nothing beats can be put before any acyclic set.
      if (beaters_[v].intersects(set)) continue;
      return weights_[v] + heaviest(followers(set, v), floor - weights_[v], depth);
    }
    Weight best = floor;
    for (const Vertex v : firsts) {
      const Set rest = followers(set, v);
      const Weight rest_floor = best - weights_[v];
      Weight value = suffix_bound(rest, rest_floor);
      if (value <= rest_floor || is_covered(set, v, rest)) continue;
      if (value > 0) value = recall_or_search(rest, {value}, rest_floor, depth);
      best = std::max(best, weights_[v] + value);
      if (best == most) break;
    }
    return best;
  }

  const Set none_;
  const Weights weights_;
  std::vector<Set> beaters_;
  std::vector<Set> beaten_;
  // f of each suffix; for the one being solved, an upper bound.
  Weights suffix_;
  BoundTable<Set> table_;
  Effort& effort_;
  Set solved_;
  Vertex first_solved_;
};

}  // namespace

void remembered_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                       Effort& effort) {
  const std::vector<Vertex> order = by_balance(digraph, digraph.vertices());
  const Weight in_hand = weight_of(answer.removed, weights);
  with_set_type(digraph.order(), [&]<class Set>(const Set&) {
    RememberedSearch<Set> search(digraph.induced(order), induced_weights(weights, order), effort);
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

}  // namespace tfvs
