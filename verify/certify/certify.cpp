// Stored runs record their progress by the numbers of the pieces. So a change to the stages of a
// test, or to the instances in them, needs a new feature in runs/state_format.cpp.

#include "tfvs/verify/certify/certify.hpp"

#include <algorithm>
#include <mutex>
#include <utility>

#include "tfvs/enumerate/breakable_loop.hpp"
#include "tfvs/enumerate/hard_members.hpp"
#include "tfvs/verify/certify/large_instances.hpp"
#include "tfvs/verify/certify/trial.hpp"
#include "tfvs/verify/certify/weight_probe.hpp"
#include "tfvs/verify/judge/optimum.hpp"

namespace tfvs::verify {
namespace {

// A thorough test spends most of its time on the class that was asked for. A narrower class gets
// one random digraph of each shape and order, and large instances only up to this order.
constexpr std::size_t narrower_large_order = 130;

// How many digraphs of each shape and order a thorough test draws. Starting a solver costs more
// than solving a small digraph, so larger ones find more faults in the same time.
std::size_t thorough_rounds(std::size_t order) {
  return order <= 14 ? 4 : order <= 30 ? 10 : 5;
}

// How many instances of each series and order a test builds. A large tournament takes seconds just
// to write.
std::size_t built_rounds(DigraphClass kind, std::size_t order) {
  return has_free_arcs(kind) || order <= 530 ? 6 : 2;
}

// A thorough test keeps its length in check by building fewer instances of an order that takes this
// long.
constexpr double seconds_for_one_order = 0.1;

// The classes whose members the test takes, narrowest first.
std::vector<DigraphClass> classes_of(const CertifyRun& run) {
  std::vector<DigraphClass> classes;
  if (run.thorough && has_free_arcs(run.takes)) {
    for (const DigraphClass kind : {DigraphClass::tournament, DigraphClass::bipartite,
                                    DigraphClass::oriented, DigraphClass::loopless}) {
      if (kind < run.takes) classes.push_back(kind);
    }
  }
  classes.push_back(run.takes);
  return classes;
}

// Does the pieces of a test. All threads share one such object.
class SolverTest {
 public:
  SolverTest(SolverUnderTest solver, CertifyRun run)
      : solver_(std::move(solver)), run_(std::move(run)) {}

  // The number of listed and random digraphs that the solver has met.
  std::atomic<std::uint64_t> met = 0;

  void test_digraphs(const Origin& origin, Piece& piece) {
    Evidence& evidence = piece.evidence(0);
    piece.for_each_digraph([&](const Digraph& digraph) {
      if (ends_stage(evidence, origin)) enumerate::break_loop();
      evidence.tournaments += origin.kind == Origin::Kind::listed ? 1U : 0U;
      test_digraph(digraph, origin, evidence, piece.assignment().stop);
      ++met;
    });
  }

  void test_series(DigraphClass kind, std::size_t nth, const std::vector<std::size_t>& orders,
                   const Origin& origin, Piece& piece) {
    Evidence& evidence = piece.evidence(0);
    const Stop& stop = piece.assignment().stop;
    const bool takes_weights = weightings(evidence, stop) > 0;
    const std::uint64_t seed = mix(mix(run_.sampling.seed, static_cast<std::uint64_t>(kind)), nth);
    for (const std::size_t order : orders) {
      const Stop has_taken_long = Stop().after(seconds_for_one_order);
      for (std::size_t round = 0; round < built_rounds(kind, order); ++round) {
        if (ends_stage(evidence, origin)) return;
        // Every other instance has weights, so the rounds end only after a pair.
        if (run_.thorough && round > 0 && round % 2 == 0 && has_taken_long.requested()) break;
        Random random(mix(mix(seed, order), round));
        const LargeRequest request{kind, order, takes_weights && round % 2 == 1,
                                   solver_.against_total_weight};
        const Solved built =
            shuffled_and_checked(series_of(kind)[nth].build(request, random, stop), random);
        const auto reference = [&](Weight) {
          return Reference{built.optimum(), built.optimum(), built.optimal};
        };
        record_trial(evidence, solver_, built.instance,
                     run_trial(solver_, built.instance, reference, stop), origin);
      }
    }
  }

  void test_file(const Corpus& corpus, Piece& piece) {
    Evidence& evidence = piece.evidence(0);
    const Stop& stop = piece.assignment().stop;
    weightings(evidence, stop);
    SolverUnderTest solver = solver_;
    solver.patience = corpus.patience;
    for_each_graph_in(
        corpus.files[piece.assignment().index], stop,
        [&](const WeightedDigraph& instance, const std::string& name) {
          if (evidence.counterexample) return;
          certify_instance(solver, instance, {Origin::Kind::corpus, name}, evidence, stop);
        });
  }

  // Returns whether the solver needs no more instances from `origin`.
  bool ends_stage(const Evidence& evidence, const Origin& origin) const {
    if (evidence.counterexample) return true;
    if (!evidence.solver || origin.kind == Origin::Kind::listed) return false;
    // A solver that cannot be stopped might never return from a larger instance.
    if (!solver_.can_be_stopped && evidence.solver->least_slow_random) return true;
    return evidence.solver->is_too_slow_on(origin.name);
  }

 private:
  // The number of random weightings that each digraph gets. Every piece calls this first. So none
  // can be given a lasting process that the probe for weights has confused.
  std::size_t weightings(Evidence& evidence, const Stop& stop) {
    if (!run_.probes_weights) return run_.sampling.weightings;
    const std::lock_guard lock(mutex_);
    if (!weight_use_) weight_use_ = weight_use_of(solver_, run_.takes, stop);
    evidence.solver_record().weight_use = weight_use_;
    return weight_use_ == WeightUse::read ? run_.sampling.weightings : 0;
  }

  std::vector<Weights> weights_for(std::size_t order, std::size_t count, Random& random) const {
    if (!run_.thorough) return unit_and_seeded_weights(order, count, random);
    std::vector<Weights> all{unit_weights(order)};
    while (all.size() <= count) all.push_back(enumerate::hard_weights(order, random));
    return all;
  }

  void test_digraph(const Digraph& digraph, const Origin& origin, Evidence& evidence,
                    const Stop& stop) {
    const std::size_t order = digraph.order();
    Random random = random_for(digraph, run_.sampling.seed);
    // Where the instances are many or the solver is quick, waiting for CaDiCaL would take most of
    // the time.
    const bool uses_proofs = run_.thorough || run_.batch || run_.takes == DigraphClass::loopless;
    std::optional<judge::Oracle> oracle;
    const std::vector<Weights> all = weights_for(order, weightings(evidence, stop), random);
    // A thorough test has time for two runs on each digraph. Weights make the better second run.
    const std::size_t labellings =
        solver_.is_external && (!run_.thorough || all.size() == 1) ? 2 : 1;
    for (const Weights& weights : all) {
      std::optional<Weight> optimum;
      const WeightedDigraph instance{digraph, weights};
      // Other labels change the optimal sets, but not their weight.
      const auto reference = [&](Weight known) {
        if (!optimum && uses_proofs && order > order_for_proofs)
          optimum = proved_optimum(instance, stop).most;
        if (!optimum && !oracle) oracle.emplace(digraph, stop);
        if (!optimum) optimum = judge::checked_optimum(*oracle, instance.weights, stop, known);
        return Reference{*optimum, *optimum};
      };
      for (std::size_t nth = 0; nth < labellings; ++nth) {
        const WeightedDigraph given =
            nth == 0 ? instance : instance.induced(random.permutation(order));
        const TrialResult result = run_trial(solver_, given, reference, stop);
        record_trial(evidence, solver_, given, result, origin);
        if (result.fault || result.is_too_slow) return;
      }
    }
  }

  SolverUnderTest solver_;
  CertifyRun run_;
  std::mutex mutex_;
  std::optional<WeightUse> weight_use_;
};

// Lays out the stages of a test.
class StageList {
 public:
  StageList(const SolverUnderTest& solver, const CertifyRun& run)
      : solver_(solver), run_(run), test_(std::make_shared<SolverTest>(solver, run)) {
    sweep_.description = {run, {RowDescription()}};
    if (solver.is_external) sweep_.user_code_counter = {test_, &test_->met};
  }

  void add_corpus(const Corpus& corpus) {
    add(pieces_without_digraphs(corpus.files.size()), {Origin::Kind::corpus},
        std::bind_front(&SolverTest::test_file, test_, corpus));
  }

  void add_all_small(DigraphClass kind, Scope scope) {
    if (kind != run_.takes && listed_order(kind) == 0) return;
    scope.max_order = listed_order(kind);
    scope.members = {kind, nullptr};
    if (solver_.against_total_weight)
      scope.where = {Statement::free_of(enumerate::Family::t7(), "T7")};
    add_digraphs(scope, {Origin::Kind::listed, "small " + member_noun(kind) + "s"});
    // The generator has no loops, and does not tell the two sides of a bipartite tournament apart.
    const bool is_generated =
        kind == DigraphClass::tournament ||
        (run_.digraph_generator && has_free_arcs(kind) && !rules_of(kind).has_loops);
    if (!is_generated)
      sweep_.stages.back().source = std::bind_front(every_member, kind, listed_order(kind));
  }

  void add_random(DigraphClass kind, std::size_t order) {
    if (order <= std::max(listed_order(kind), run_.max_order)) return;
    const bool is_hard = run_.thorough || kind == DigraphClass::loopless;
    const std::size_t rounds = run_.thorough && kind == run_.takes ? thorough_rounds(order) : 1;
    const auto draw = [=, seed = run_.sampling.seed,
                       is_t7_free = solver_.against_total_weight](std::size_t shape) {
      Random random(mix(mix(seed, order), shape));
      const auto member = is_hard ? enumerate::hard_member : enumerate::seeded_member;
      std::vector<Digraph> members;
      // The first shape of a tournament is T7-free.
      while (members.size() < rounds)
        members.push_back(member(kind, order, is_t7_free ? 0 : shape, random));
      return members;
    };
    DigraphList list{is_hard ? enumerate::hard_shapes(kind) : enumerate::seeded_shapes, draw};
    add_digraphs([list](const Stop&) { return list; },
                 {Origin::Kind::random, "random " + member_noun(kind) + "s"});
  }

  // Each series is one piece, so that it can end at the first order at which the solver is too
  // slow.
  void add_large(DigraphClass kind) {
    // The series of a wider class include oriented graphs.
    if (kind != run_.takes && has_free_arcs(kind)) return;
    const std::size_t most =
        kind == run_.takes ? run_.large_order : std::min(run_.large_order, narrower_large_order);
    const std::span<const Series> all = series_of(kind);
    for (std::size_t nth = 0; nth < (solver_.against_total_weight ? 1 : all.size()); ++nth) {
      const std::vector<std::size_t> orders = built_orders(
          std::max(run_.constructed_above(), run_.max_order), std::min(most, all[nth].max_order));
      if (orders.empty()) continue;
      const Origin origin{Origin::Kind::built, member_noun(kind) + "s with " + all[nth].name};
      add(pieces_without_digraphs(1), origin,
          std::bind_front(&SolverTest::test_series, test_, kind, nth, orders, origin));
    }
  }

  Sweep sweep() && { return std::move(sweep_); }

 private:
  // A user who lowers --max-order wants a quick test, so the narrower classes are then not listed.
  std::size_t listed_order(DigraphClass kind) const {
    if (kind == run_.takes) return run_.max_order;
    const bool is_lowered = run_.max_order < usual_max_order(run_.takes, solver_.is_external);
    if (is_lowered) return 0;
    return std::min(usual_max_order(kind, solver_.is_external),
                    std::max(run_.max_order, run_.large_order));
  }

  // The source of a stage whose check builds or reads its own instances.
  static ListedSource pieces_without_digraphs(std::size_t count) {
    return [count](const Stop&) { return DigraphList{count}; };
  }

  void add(decltype(Stage::source) source, const Origin& origin,
           std::function<void(Piece&)> check) {
    const auto is_settled = [test = test_, origin](const Tally& tally) {
      return test->ends_stage(std::get<Evidence>(tally[0]), origin);
    };
    sweep_.stages.push_back({std::move(source), std::move(check), is_settled});
  }

  void add_digraphs(decltype(Stage::source) source, const Origin& origin) {
    add(std::move(source), origin, std::bind_front(&SolverTest::test_digraphs, test_, origin));
  }

  const SolverUnderTest& solver_;
  const CertifyRun& run_;
  std::shared_ptr<SolverTest> test_;
  Sweep sweep_;
};

}  // namespace

std::size_t usual_max_order(DigraphClass kind, bool is_external) {
  // A process costs more than a call, so a solver from outside meets one order less.
  return std::array<std::size_t, 5>{8, 9, 6, 5, 4}.at(static_cast<std::size_t>(kind)) -
         (is_external ? 1 : 0);
}

Sweep certification_sweep(const SolverUnderTest& solver, CertifyRun description, const Scope& scope,
                          const Corpus& corpus) {
  description.ratio = solver.ratio;
  if (!scope.input.empty()) description.max_order = description.large_order = 0;
  const std::vector<DigraphClass> classes = classes_of(description);
  StageList stages(solver, description);
  if (!corpus.files.empty()) stages.add_corpus(corpus);
  for (const DigraphClass kind : classes) stages.add_all_small(kind, scope);
  for (std::size_t order = 1; order <= description.random_order(); ++order) {
    for (const DigraphClass kind : classes) stages.add_random(kind, order);
  }
  for (const DigraphClass kind : classes) stages.add_large(kind);
  return std::move(stages).sweep();
}

}  // namespace tfvs::verify
