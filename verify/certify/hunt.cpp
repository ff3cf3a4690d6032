// Each climb starts from the worst instance so far, from the worst of some order, or from a seeded
// one. It makes small changes, and keeps each that does not lower the ratio. Most changes leave the
// ratio as it is, so a climb wanders widely. It ends when the ratio has not risen for a while.
//
// An exact solver gives a climb nothing to follow, and faults of its search show only on digraphs
// that are hard for it. So between climbs, a thorough hunt also draws random digraphs that are as
// large as the solver can answer quickly.

#include "tfvs/verify/certify/hunt.hpp"

#include <mutex>

#include "tfvs/core/parallel.hpp"
#include "tfvs/enumerate/hard_members.hpp"
#include "tfvs/verify/certify/mutation.hpp"
#include "tfvs/verify/certify/trial.hpp"

namespace tfvs::verify {
namespace {

constexpr std::size_t steps_of_patience_per_vertex = 25;
constexpr std::size_t draws_between_climbs = 1000;
// The order of the draws settles where about one trial in ten takes longer than this.
constexpr double seconds_of_a_quick_trial = 0.015;
constexpr double seconds_for_drawn_optimum = 0.5;
constexpr std::size_t largest_drawn_order = 150;

class Hunt {
 public:
  Hunt(const SolverUnderTest& solver, RunState& state, double seconds, bool changes_weights,
       const Stop& stop)
      : solver_(solver),
        evidence_(state.evidence()),
        stop_(Stop{.flag = &has_ended_, .outer = &stop}.after(seconds)) {
    const auto& run = std::get<CertifyRun>(state.description.kind);
    rules_ = {run.takes, std::max(run.max_order, run.random_order()), changes_weights,
              solver.against_total_weight};
    if (run.thorough) drawn_order_ = std::min(run.large_order, largest_drawn_order);
    if (const std::optional<std::size_t> slow = evidence_.solver_record().least_slow_random) {
      rules_.max_order = std::min(rules_.max_order, *slow - 1);
      drawn_order_ = std::min(drawn_order_, *slow - 1);
    }
    // A worst instance that was constructed or read may be too large to change and solve again.
    if (const std::optional<Witness>& worst = evidence_.worst; worst && !worst->origin) {
      const Climber first{instance_of(*worst), evidence_.worst_ratio};
      rules_.max_order = std::max(rules_.max_order, first.instance.digraph.order());
      worst_by_order_[worst_order_ = first.instance.digraph.order()] = first;
    }
  }

  void run(Random random) {
    // For each shape, the largest order that is drawn at present.
    std::vector<std::size_t> reach(enumerate::hard_shapes(rules_.kind),
                                   std::min(rules_.max_order, drawn_order_));
    try {
      while (true) {
        for (std::size_t i = 0; i < draws_between_climbs && drawn_order_ > 0; ++i)
          draw(reach, random);
        climb(start(random), random);
      }
    } catch (const Stopped&) {
      // That is how a hunt ends.
    } catch (...) {
      has_ended_ = true;
      throw;
    }
  }

 private:
  struct Climber {
    WeightedDigraph instance;
    Rational ratio;
  };

  Climber start(Random& random) {
    const std::lock_guard lock(mutex_);
    const std::uint64_t choice = random.below(4);
    if (worst_by_order_.empty() || choice < 2) return {fresh_instance(rules_, random), 0};
    if (choice == 2) return worst_by_order_.at(worst_order_);
    return std::next(worst_by_order_.begin(),
                     static_cast<long>(random.below(worst_by_order_.size())))
        ->second;
  }

  void climb(Climber at, Random& random) {
    for (std::size_t idle = 0; idle < steps_of_patience_per_vertex * at.instance.digraph.order();
         ++idle) {
      WeightedDigraph next = mutated(at.instance, rules_, random);
      const Rational ratio = test(next);
      if (ratio > at.ratio) idle = 0;
      if (ratio >= at.ratio) at = {std::move(next), ratio};
    }
  }

  void draw(std::vector<std::size_t>& reach, Random& random) {
    const std::size_t shapes = rules_.is_t7_free    ? 1
                               : random.chance(0.3) ? enumerate::toughest_shapes
                                                    : reach.size();
    const std::size_t shape = random.below(shapes);
    std::size_t& most = reach[shape];
    const std::size_t order = most - random.below(1 + most / 2);
    const WeightedDigraph instance{enumerate::hard_member(rules_.kind, order, shape, random),
                                   rules_.changes_weights && random.chance(0.5)
                                       ? enumerate::hard_weights(order, random)
                                       : unit_weights(order)};
    const auto reference = [&](Weight) {
      return reference_by_proof(instance, seconds_for_drawn_optimum, stop_);
    };
    const Stop is_slow = Stop().after(seconds_of_a_quick_trial);
    const TrialResult result = run_trial(solver_, instance, reference, stop_);
    // A solver that is slow to start is no quicker on small digraphs, so the order has a floor.
    const std::size_t least = std::min(rules_.max_order, drawn_order_) / 2 + 1;
    most =
        is_slow.requested() ? std::max(most - most / 6, least) : std::min(most + 1, drawn_order_);
    // Nobody asked for this instance, so it is dropped if the solver or tfvs is too slow for it.
    const bool is_rated = result.reference && result.reference->least == result.reference->most;
    if (result.fault || is_rated) take(instance, result);
  }

  Rational test(const WeightedDigraph& instance) {
    const FindReference reference = fresh_reference(instance, solver_.seconds_for_optimum, stop_);
    const TrialResult result = run_trial(solver_, instance, reference, stop_);
    take(instance, result);
    Rational ratio = result.ratio.value_or(0);
    const std::lock_guard lock(mutex_);
    if (worst_by_order_.empty() || ratio > worst_by_order_.at(worst_order_).ratio)
      worst_order_ = instance.order();
    if (Climber& worst = worst_by_order_[instance.order()]; ratio >= worst.ratio)
      worst = {instance, ratio};
    return ratio;
  }

  void take(const WeightedDigraph& instance, const TrialResult& result) {
    Evidence met;
    record_trial(met, solver_, instance, result, {Origin::Kind::hunted, "the hunt"});
    // No instance of the hunt takes the place of an earlier one with the same ratio.
    met.set_piece(UINT64_MAX);
    const std::lock_guard lock(mutex_);
    evidence_.add(met);
    if (met.counterexample) has_ended_ = true;
  }

  const SolverUnderTest& solver_;
  Evidence& evidence_;
  std::atomic<bool> has_ended_ = false;
  Stop stop_;
  MutationRules rules_;
  // The largest order of a draw. It is 0 if the hunt only climbs.
  std::size_t drawn_order_ = 0;
  std::mutex mutex_;
  std::map<std::size_t, Climber> worst_by_order_;
  std::size_t worst_order_ = 0;
};

}  // namespace

void hunt(const SolverUnderTest& solver, RunState& state, double seconds, bool changes_weights,
          const RunOptions& options) {
  const std::uint64_t before = state.evidence().checked;
  if (before == 0) return;
  Hunt hunt(solver, state, seconds, changes_weights, options.stop);
  const std::uint64_t seed =
      mix(std::get<CertifyRun>(state.description.kind).sampling.seed, state.shard.index);
  run_in_order(options.jobs, options.jobs, [&](std::size_t thread, const AwaitTurn&) {
    hunt.run(Random(mix(seed, thread)));
    return [] { return true; };
  });
  // A hunt that was cut short is like one more piece of the run that is still to be done.
  if (options.stop.requested() && !state.evidence().counterexample) ++state.pieces;
  state.hunted = state.evidence().checked - before;
}

}  // namespace tfvs::verify
