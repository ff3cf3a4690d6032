#include "tfvs/verify/certify/certify.hpp"

#include <algorithm>
#include <utility>

#include "tfvs/enumerate/breakable_loop.hpp"
#include "tfvs/enumerate/hard_members.hpp"
#include "tfvs/verify/certify/trial.hpp"
#include "tfvs/verify/judge/optimum.hpp"
#include "tfvs/verify/runs/weightings.hpp"

namespace tfvs::verify {
namespace {

using enumerate::DigraphClass;

// Tests the solver on `digraph` under unit weights and under the random ones of `sampling`.
void certify_digraph(const SolverUnderTest& solver, const Sampling& sampling,
                     const Digraph& digraph, const Origin& origin, Evidence& evidence,
                     const Stop& stop) {
  Random random = random_for(digraph, sampling.seed);
  judge::Oracle oracle(digraph, stop);
  for (const Weights& weights :
       unit_and_seeded_weights(digraph.order(), sampling.weightings, random)) {
    std::optional<Weight> optimum;
    const auto reference = [&](Weight known) {
      if (!optimum) optimum = judge::checked_optimum(oracle, weights, stop, known);
      return Reference{*optimum, *optimum};
    };
    const auto passes = [&](const WeightedDigraph& instance) {
      const TrialResult result = run_trial(solver, instance, reference, stop);
      record_trial(evidence, solver, instance, result, origin);
      return !result.fault && !result.is_too_slow;
    };
    const WeightedDigraph instance{digraph, weights};
    if (!passes(instance)) return;
    if (solver.is_external && !passes(instance.induced(random.permutation(digraph.order()))))
      return;
  }
}

}  // namespace

Sweep certification_sweep(const SolverUnderTest& solver, CertifyRun description, Scope scope) {
  const Sampling sampling = description.sampling;
  const auto met = solver.is_external ? std::make_shared<std::atomic<std::uint64_t>>(0) : nullptr;
  const auto check = [solver, sampling, met](bool is_seeded, Piece& piece) {
    Evidence& evidence = piece.evidence(0);
    piece.for_each_digraph([&](const Digraph& digraph) {
      if (evidence.counterexample) enumerate::break_loop();
      evidence.tournaments += is_seeded ? 0U : 1U;
      certify_digraph(solver, sampling, digraph, {}, evidence, piece.assignment().stop);
      if (met) ++*met;
    });
  };
  const auto has_failed = [](const Tally& tally) { return witness_in(tally[0]) != nullptr; };
  const DigraphClass kind = description.takes;
  description.ratio = solver.ratio;
  if (!scope.input.empty()) description.max_order = description.large_order = 0;
  scope.max_order = description.max_order;
  const bool is_t7_free = solver.against_total_weight;
  if (is_t7_free) scope.where = {Statement::free_of(enumerate::Family::t7(), "T7")};
  Sweep sweep{{{description, {RowDescription()}}},
              {{std::move(scope), std::bind_front(check, false), has_failed}}};
  sweep.user_code_counter = met;
  if (kind != DigraphClass::tournament)
    sweep.stages[0].source = std::bind_front(every_member, kind, description.max_order);
  for (std::size_t order = description.max_order + 1; order <= description.large_order; ++order) {
    const auto draw = [=](std::size_t shape) {
      Random random(mix(mix(sampling.seed, order), shape));
      // The first shape of a tournament is T7-free.
      if (kind == DigraphClass::loopless)
        return std::vector{hard_member(kind, order, shape, random)};
      return std::vector{seeded_member(kind, order, is_t7_free ? 0 : shape, random)};
    };
    const ListedSource seeded = [draw, kind](const Stop&) {
      return DigraphList{
          kind == DigraphClass::loopless ? hard_shapes(kind) : enumerate::seeded_shapes, draw};
    };
    sweep.stages.push_back({seeded, std::bind_front(check, true), has_failed});
  }
  return sweep;
}

}  // namespace tfvs::verify
