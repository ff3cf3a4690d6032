// Shrinking by delta debugging (Zeller and Hildebrandt, 2002). It first tries to drop half of the
// vertices or arcs at once, then a quarter, and so on down to single ones. An instance with
// thousands of vertices thus comes down in a few dozen steps.

#include "tfvs/verify/certify/shrink.hpp"

#include <algorithm>
#include <utility>

#include "tfvs/enumerate/arc_changes.hpp"
#include "tfvs/verify/certify/trial.hpp"

namespace tfvs::verify {
namespace {

// The time for the optimum of each simpler instance. If it is too short, a lighter set will still
// do.
constexpr double seconds_for_each_optimum = 1;
// While a slow instance is shrunk, the solver is taken for stuck after this long.
constexpr double seconds_until_stuck = 0.1;

// Each simplification has a list of items, such as the arcs. `without` simplifies the items from
// `begin` up to `end`, and returns nothing if that would change nothing or leave the class.
struct Simplification {
  std::function<std::size_t(const WeightedDigraph&)> count;
  std::function<std::optional<WeightedDigraph>(const WeightedDigraph&, std::size_t begin,
                                               std::size_t end)>
      without;
};

std::optional<WeightedDigraph> without_vertices(const WeightedDigraph& instance, Vertex begin,
                                                Vertex end) {
  if (end - begin == instance.order()) return std::nullopt;
  std::vector<Vertex> others = instance.digraph.vertices().members();
  std::erase_if(others, [&](Vertex v) { return begin <= v && v < end; });
  return instance.induced(others);
}

std::optional<WeightedDigraph> without_arcs(const WeightedDigraph& instance, std::size_t begin,
                                            std::size_t end) {
  std::vector<VertexSet> rows = enumerate::rows_of(instance.digraph);
  std::size_t arc = 0;
  for (Vertex u = 0; u < rows.size() && arc < end; ++u) {
    for (const Vertex v : instance.digraph.out(u)) {
      if (begin <= arc && arc < end) rows[u].erase(v);
      ++arc;
    }
  }
  return WeightedDigraph{Digraph::with_short_cycles(std::move(rows)), instance.weights};
}

std::optional<WeightedDigraph> without_weights(const WeightedDigraph& instance, Vertex begin,
                                               Vertex end) {
  Weights simpler = instance.weights;
  for (Vertex v = begin; v < end; ++v) simpler[v] = 1;
  if (simpler == instance.weights) return std::nullopt;
  return WeightedDigraph{instance.digraph, simpler};
}

// Deleting a vertex of a long cycle would break the cycle. So this replaces each vertex with one
// arc in or one arc out by arcs from its in-neighbours to its out-neighbours.
std::optional<WeightedDigraph> with_vertices_bypassed(DigraphClass kind,
                                                      const WeightedDigraph& instance, Vertex begin,
                                                      Vertex end) {
  std::vector<VertexSet> rows = enumerate::rows_of(instance.digraph);
  VertexSet kept = instance.digraph.vertices();
  for (Vertex v = begin; v < end; ++v) {
    std::vector<Vertex> tails;
    for (const Vertex u : kept) {
      if (rows[u].contains(v)) tails.push_back(u);
    }
    const auto would_leave_class = [&](Vertex u) {
      const auto returns = [&](Vertex w) { return rows[w].contains(u); };
      return rows[v].contains(u) ||
             (!has_two_cycles(kind) && std::ranges::any_of(rows[v].members(), returns));
    };
    if (std::min(tails.size(), rows[v].size()) != 1 ||
        std::ranges::any_of(tails, would_leave_class))
      continue;
    for (const Vertex u : tails) (rows[u] |= rows[v]).erase(v);
    kept.erase(v);
  }
  if (kept.size() == instance.order()) return std::nullopt;
  return WeightedDigraph{Digraph::with_short_cycles(std::move(rows)), instance.weights}.induced(
      kept.members());
}

std::vector<Simplification> simplifications_for(DigraphClass kind) {
  std::vector<Simplification> all{{&WeightedDigraph::order, without_vertices}};
  if (has_free_arcs(kind)) {
    all.push_back({&WeightedDigraph::order, std::bind_front(with_vertices_bypassed, kind)});
    all.push_back(
        {[](const WeightedDigraph& one) { return one.digraph.arc_count(); }, without_arcs});
  }
  all.push_back({&WeightedDigraph::order, without_weights});
  return all;
}

class Shrinker {
 public:
  Shrinker(const SolverUnderTest& solver, const Witness& failure,
           const std::function<void(std::size_t)>& progress)
      : solver_(solver),
        fresh_solver_(without_memory(solver)),
        progress_(progress),
        instance_(instance_of(failure)) {}

  /// Returns whether the solver fails on the first instance again. Returns nothing if time ran out.
  std::optional<bool> fails_again(const Stop& stop) {
    // The solver has failed on this instance, and so is not too slow for it.
    SolverUnderTest solver = fresh_solver_;
    solver.patience.reset();
    result_ = run_trial(solver, instance_,
                        fresh_reference(instance_, solver_.seconds_for_optimum, stop), stop);
    if (!result_.fault && result_.is_unsettled) return std::nullopt;
    return result_.fault.has_value();
  }

  void simplify(const std::vector<Simplification>& simplifications, const Stop& stop) {
    for (std::size_t chunks = 1;;) {
      bool has_changed = false;
      bool is_finest = true;
      for (const Simplification& one : simplifications) {
        is_finest &= chunks >= one.count(instance_);
        has_changed |= try_each_chunk(one, chunks, stop);
      }
      if (is_finest && !has_changed) return;
      if (!is_finest && !has_changed) chunks *= 2;
    }
  }

  /// Stores the smallest failing instance so far in `failure`, if the solver has failed again.
  void update(Witness& failure) const {
    if (!result_.fault) return;
    Witness smaller = witness_of(solver_, instance_, result_, {});
    smaller.origin = failure.origin;
    failure = std::move(smaller);
  }

 private:
  bool try_each_chunk(const Simplification& one, std::size_t chunks, const Stop& stop) {
    const std::size_t size = (one.count(instance_) + chunks - 1) / chunks;
    bool has_changed = false;
    for (std::size_t begin = 0; begin < one.count(instance_);) {
      stop.throw_if_requested();
      const std::size_t end = std::min(begin + size, one.count(instance_));
      std::optional<WeightedDigraph> simpler = one.without(instance_, begin, end);
      if (simpler && keep_if_it_fails_alike(std::move(*simpler), stop)) {
        has_changed = true;
      } else {
        begin = end;
      }
    }
    return has_changed;
  }

  bool keep_if_it_fails_alike(WeightedDigraph simpler, const Stop& stop) {
    progress_(tried_++);
    const std::string kind = failure_kind(result_.fault.value());
    // The optimum matters only to a failure that was found by comparing with it.
    const FindReference reference = result_.reference
                                        ? fresh_reference(simpler, seconds_for_each_optimum, stop)
                                        : [](Weight known) {
                                            return Reference{0, known};
                                          };
    const auto fails_alike = [&](const TrialResult& result) {
      return result.fault && failure_kind(*result.fault) == kind;
    };
    // Most changes lose the failure. A lasting process finds that out faster than a new one, unless
    // the failure comes only after the answer.
    const bool is_screened = solver_.start_afresh && result_.answer;
    if (is_screened && !fails_alike(run_trial(solver_, simpler, reference, stop))) return false;
    TrialResult result = run_trial(fresh_solver_, simpler, reference, stop);
    if (!fails_alike(result)) return false;
    instance_ = std::move(simpler);
    result_ = std::move(result);
    return true;
  }

  const SolverUnderTest& solver_;
  SolverUnderTest fresh_solver_;
  const std::function<void(std::size_t)>& progress_;
  // The smallest failing instance so far, and what the solver made of it.
  WeightedDigraph instance_;
  TrialResult result_;
  std::size_t tried_ = 0;
};

}  // namespace

Shrinking shrink(const SolverUnderTest& solver, DigraphClass kind, Witness& failure, double seconds,
                 const Stop& stop, const std::function<void(std::size_t)>& progress) {
  Shrinking result;
  Shrinker shrinker(solver, failure, progress);
  try {
    result.repeats = shrinker.fails_again(stop);
    if (result.repeats != true) return result;
    shrinker.simplify(simplifications_for(kind), stop.after(seconds));
    result.is_complete = true;
  } catch (const Stopped&) {
    // The smallest failure so far is still a failure.
  } catch (const InputError&) {
    // A solver that has failed on a cluster's worker need not be installed here.
  }
  shrinker.update(failure);
  return result;
}

std::optional<Witness> failure_behind_slowness(const SolverUnderTest& solver, DigraphClass kind,
                                               Witness slow, double seconds, const Stop& stop) {
  const Patience& patience = solver.patience.value();
  const double to_start = seconds_to_start(solver, stop);
  SolverUnderTest hurried = without_memory(solver);
  hurried.patience.reset();
  hurried.solve = [&, solve = hurried.solve](const Digraph& digraph, const Weights& weights,
                                             const Stop& outer) {
    try {
      return solve(digraph, weights, Stop{.outer = &outer}.after(seconds_until_stuck + to_start));
    } catch (const Stopped&) {
      outer.throw_if_requested();
      throw SolverFailure("hang", "it is slow");
    }
  };
  shrink(hurried, kind, slow, seconds, stop, [](std::size_t) {});
  const WeightedDigraph smaller = instance_of(slow);
  if (smaller.order() > patience.above_order) return std::nullopt;
  Evidence evidence;
  certify_instance(without_memory(solver), smaller, {}, evidence, stop);
  return evidence.counterexample;
}

}  // namespace tfvs::verify
