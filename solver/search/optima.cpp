// Lists every optimum with repeated exact searches. First it finds the vertices on which the optima
// differ, by a bonus that is too small to outweigh a unit of weight. Then it walks the optima over
// those vertices in lexicographic order, so that each comes up once.

#include "tfvs/solver/search/optima.hpp"

#include <algorithm>
#include <numeric>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/improve/local_search.hpp"
#include "tfvs/solver/search/exact.hpp"
#include "tfvs/solver/search/exchange.hpp"
#include "tfvs/solver/sparse/restriction.hpp"

namespace tfvs::solver {
namespace {

// Up to here a search is quicker than annealing.
constexpr std::size_t small_order = 10;
constexpr std::size_t moves_for_a_vertex = 1000;
constexpr std::size_t places_to_read = 20'000'000;

std::vector<Vertex> vertices_from(Vertex first, Vertex end) {
  std::vector<Vertex> vertices(end - first);
  std::iota(vertices.begin(), vertices.end(), first);
  return vertices;
}

// An FVS that weighs at most `budget`, if there is one. Throws Stopped.
std::optional<VertexSet> set_within(Weight budget, const Digraph& digraph, const Weights& weights,
                                    const Params& params) {
  params.stop.throw_if_requested();
  if (budget < 0) return std::nullopt;
  Answer answer = exact_fvs(digraph, weights, params);
  if (weight_of(answer.removed, weights) <= budget) return std::move(answer.removed);
  if (answer.lower_bound <= budget) throw Stopped();
  return std::nullopt;
}

// Finds out, for each vertex, whether some optimum treats it otherwise than the first does.
class OptimaClassifier {
 public:
  OptimaClassifier(const Digraph& digraph, const Weights& weights, const Params& params,
                   const VertexSet& first, Optima& optima)
      : digraph_(digraph),
        weights_(weights),
        params_(params),
        first_(first),
        optima_(optima),
        exchanged_(digraph.order()) {}

  void take() {
    const Weight room = max_total_weight / (1 + weight_of(digraph_.vertices(), weights_)) - 1;
    VertexSet& open = optima_.undecided;
    try_exchanges(first_);
    while (!open.empty()) {
      VertexSet asked = open;
      for (Vertex v = open.first(); static_cast<Weight>(asked.size()) > std::max<Weight>(room, 1);
           v = open.first_from(v + 1))
        asked.erase(v);
      const std::optional<VertexSet> other =
          asked.size() == 1 ? unlike_in(asked.first()) : unlike_in_any(asked);
      if (other) {
        open -= (*other - first_) | (first_ - *other);
        optima_.sets.push_back(*other);
        try_exchanges(*other);
      } else {
        optima_.always_removed |= asked & first_;
        optima_.never_removed |= asked - first_;
        open -= asked;
      }
    }
  }

 private:
  // On a long cycle, one exchange shows at once what would take a search for each vertex.
  void try_exchanges(const VertexSet& optimum) {
    for (const Vertex v : optimum - exchanged_) {
      if (optima_.undecided.empty()) return;
      params_.stop.throw_if_requested();
      exchanged_.insert(v);
      for (const Vertex u : replacements_for(v, optimum, digraph_)) {
        if (weights_[u] != weights_[v]) continue;
        // Each is in one of two optima, and not in the other.
        optima_.undecided.erase(u);
        optima_.undecided.erase(v);
      }
    }
  }

  // One search answers for all: a small bonus for each difference breaks ties, and nothing else.
  std::optional<VertexSet> unlike_in_any(const VertexSet& asked) const {
    Weights tilted = weights_;
    for (Weight& weight : tilted) weight *= static_cast<Weight>(asked.size()) + 1;
    for (const Vertex v : asked) tilted[v] += first_.contains(v) ? 1 : -1;
    if (VertexSet other = annealed(tilted); other != first_) return other;
    return set_within(weight_of(first_, tilted) - 1, digraph_, tilted, params_);
  }

  // Most optima lie close to another, and need no search. The first set if it finds none.
  VertexSet annealed(const Weights& tilted) const {
    VertexSet set = first_;
    if (digraph_.order() <= small_order || digraph_.loops() > 0) return set;
    Random random(params_.seed + optima_.sets.size());
    WorkCounter counter(params_.stop);
    anneal(digraph_, tilted, set,
           std::min(moves_for_a_vertex * digraph_.order(), places_to_read / digraph_.order()),
           random, counter);
    return set;
  }

  std::optional<VertexSet> unlike_in(Vertex v) const {
    const VertexSet only = VertexSet::of(digraph_.order(), {v});
    const VertexSet kept = only & first_;
    const std::vector<Vertex> others = (digraph_.vertices() - only).members();
    const std::optional<Digraph> rest = restricted(digraph_, kept, others, params_.stop);
    const Weight budget = weight_of(first_, weights_) - weight_of(only - kept, weights_);
    const auto found =
        rest ? set_within(budget, *rest, induced_weights(weights_, others), params_) : std::nullopt;
    if (!found) return std::nullopt;
    VertexSet removed = only - kept;
    for (const Vertex u : *found) removed.insert(others[u]);
    return removed;
  }

  const Digraph& digraph_;
  const Weights& weights_;
  const Params& params_;
  const VertexSet& first_;
  Optima& optima_;
  // Each vertex is tried once, which bounds the work.
  VertexSet exchanged_;
};

// Goes from one optimum to the next by changing its last vertex that can be changed, and solving
// the rest afresh. The first optimum below a choice comes free, so no search is spent on a dead
// end.
class OptimaLister {
 public:
  OptimaLister(Digraph digraph, Weights weights, VertexSet first, const Params& params)
      : weights_(std::move(weights)),
        params_(params),
        present_(std::move(first)),
        is_changed_(weights_.size()) {
    rests_.emplace_back(std::move(digraph));
  }

  const VertexSet& present() const { return present_; }

  bool advance() {
    for (Vertex v = weights_.size(); v-- > 0;) {
      if (!is_changed_[v] && change(v)) return is_changed_[v] = true;
      is_changed_[v] = false;
    }
    return false;
  }

 private:
  Vertex start_of(const Digraph& rest) const { return weights_.size() - rest.order(); }

  // With the vertices before `start` as in `choice`.
  std::optional<Digraph> rest_from(Vertex start, const VertexSet& choice) const {
    const Digraph& known = rests_.back();
    const Vertex offset = start_of(known);
    VertexSet kept(known.order());
    for (Vertex v = offset; v < start; ++v) {
      if (!choice.contains(v)) kept.insert(v - offset);
    }
    return restricted(known, kept, vertices_from(start - offset, known.order()), params_.stop);
  }

  bool change(Vertex v) {
    while (start_of(rests_.back()) > v) rests_.pop_back();
    while (start_of(rests_.back()) + 8 < v)
      rests_.push_back(rest_from((start_of(rests_.back()) + v) / 2, present_).value());
    VertexSet next = present_;
    Weight budget = 0;
    for (Vertex u = present_.first_from(v); u < weights_.size(); u = present_.first_from(u + 1)) {
      budget += weights_[u];
      next.erase(u);
    }
    if (!present_.contains(v)) {
      budget -= weights_[v];
      next.insert(v);
    }
    const std::optional<Digraph> rest = rest_from(v + 1, next);
    const Weights weights(weights_.begin() + static_cast<long>(v) + 1, weights_.end());
    const auto found = rest ? set_within(budget, *rest, weights, params_) : std::nullopt;
    if (!found) return false;
    for (const Vertex u : *found) next.insert(v + 1 + u);
    present_ = std::move(next);
    return true;
  }

  const Weights weights_;
  const Params& params_;
  VertexSet present_;
  std::vector<bool> is_changed_;
  // What is left after ever longer beginnings of the present set, so that most steps are small.
  std::vector<Digraph> rests_;
};

void list(const Digraph& digraph, const Weights& weights, const VertexSet& first,
          const Params& params, std::size_t limit, Optima& optima) {
  const std::vector<Vertex> free =
      (digraph.vertices() - optima.always_removed - optima.never_removed).members();
  VertexSet start(free.size());
  for (Vertex v = 0; v < free.size(); ++v) {
    if (first.contains(free[v])) start.insert(v);
  }
  OptimaLister walk(restricted(digraph, optima.never_removed, free, params.stop).value(),
                    induced_weights(weights, free), start, params);
  optima.sets.clear();
  while (optima.sets.size() < limit && !optima.is_complete) {
    VertexSet& set = optima.sets.emplace_back(optima.always_removed);
    for (const Vertex v : walk.present()) set.insert(free[v]);
    optima.is_complete = !walk.advance();
  }
}

}  // namespace

Optima all_optima(const Digraph& digraph, const Weights& weights, const Result& found,
                  const Params& params, std::size_t limit) {
  const VertexSet none(digraph.order());
  Optima optima{{}, false, none, none, none};
  VertexSet on_cycles = none;
  for (const VertexSet& component : cyclic_components(digraph, digraph.vertices()))
    on_cycles |= component;
  for (Vertex v = 0; v < digraph.order(); ++v) {
    // One that weighs nothing can be added to any optimum.
    const bool can_be_either = weights[v] == 0 && (!on_cycles.contains(v) ||
                                                   (found.optimal() && !found.removed.contains(v)));
    if (can_be_either) continue;
    (digraph.has_arc(v, v)   ? optima.always_removed
     : on_cycles.contains(v) ? optima.undecided
                             : optima.never_removed)
        .insert(v);
  }
  if (!found.optimal()) return optima;
  optima.sets.push_back(found.removed);
  const Params each{.stop = params.stop, .jobs = params.jobs, .seed = params.seed};
  try {
    OptimaClassifier(digraph, weights, each, found.removed, optima).take();
    list(digraph, weights, found.removed, each, limit, optima);
  } catch (const Stopped&) {
    // What is listed and decided stands.
  }
  optima.sets.resize(std::min(optima.sets.size(), limit));
  std::ranges::sort(optima.sets, [](const VertexSet& a, const VertexSet& b) {
    const Vertex differing = ((a - b) | (b - a)).first();
    return differing < a.universe() && a.contains(differing);
  });
  return optima;
}

}  // namespace tfvs::solver
