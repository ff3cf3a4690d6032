// Each climb starts from the worst instance so far, from the worst of some order, or from a seeded
// one. It makes small changes, and keeps each that does not lower the ratio. Most changes leave the
// ratio as it is, so a climb wanders widely. It ends when the ratio has not risen for a while.

#include "tfvs/verify/certify/hunt.hpp"

#include <mutex>

#include "tfvs/core/parallel.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/verify/certify/mutation.hpp"
#include "tfvs/verify/certify/trial.hpp"

namespace tfvs::verify {
namespace {

constexpr std::size_t steps_of_patience_per_vertex = 25;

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
    for (const auto& [source, order] : evidence_.solver_record().too_slow)
      rules_.max_order = std::min(rules_.max_order, order - 1);
    // A worst instance that was constructed or read may be too large to change and solve again.
    if (const std::optional<Witness>& worst = evidence_.worst; worst && !worst->origin) {
      const Climber first{{io::parse_digraph6(worst->digraph6, true), worst->weights},
                          evidence_.worst_ratio};
      rules_.max_order = std::max(rules_.max_order, first.instance.digraph.order());
      worst_by_order_[worst_order_ = first.instance.digraph.order()] = first;
    }
  }

  void run(Random random) {
    try {
      while (true) climb(start(random), random);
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

  Rational test(const WeightedDigraph& instance) {
    Evidence met;
    certify_instance(solver_, instance, {Origin::Kind::hunted, "the hunt"}, met, stop_);
    // No instance of the hunt takes the place of an earlier one with the same ratio.
    met.set_piece(UINT64_MAX);
    const std::lock_guard lock(mutex_);
    const std::size_t order = instance.digraph.order();
    if (met.worst_ratio > evidence_.worst_ratio || worst_by_order_.empty()) worst_order_ = order;
    if (Climber& worst = worst_by_order_[order]; met.worst_ratio >= worst.ratio)
      worst = {instance, met.worst_ratio};
    evidence_.add(met);
    if (met.counterexample) has_ended_ = true;
    return met.worst_ratio;
  }

  const SolverUnderTest& solver_;
  Evidence& evidence_;
  std::atomic<bool> has_ended_ = false;
  Stop stop_;
  MutationRules rules_;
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
