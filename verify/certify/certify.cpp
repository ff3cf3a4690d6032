#include "tfvs/verify/certify/certify.hpp"

#include <algorithm>
#include <utility>

#include "tfvs/enumerate/generate.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/certify/solver_files.hpp"
#include "tfvs/verify/judge/optimum.hpp"
#include "tfvs/verify/runs/settings.hpp"
#include "tfvs/verify/runs/weightings.hpp"

namespace tfvs::verify {
namespace {

constexpr std::size_t large_kinds = 6;

void certify_against(const SolverUnderTest& solver, const Tournament& tournament,
                     const Weights& weights, Weight optimum, Evidence& evidence, const Stop& stop) {
  if (evidence.counterexample) return;
  const InstanceResult result = test_on_instance(solver, tournament, weights, optimum, stop);
  const auto witness = [&] {
    return Witness{io::to_digraph6(tournament), result.fault.value_or(""), std::nullopt, weights};
  };
  evidence.record(optimum > 0, !result.fault, witness);
  if (result.ratio && (!evidence.worst || *result.ratio > evidence.worst_ratio)) {
    evidence.worst_ratio = *result.ratio;
    evidence.worst = witness();
  }
}

void certify_tournament(const SolverUnderTest& solver, const Sampling& sampling,
                        const Tournament& tournament, Evidence& evidence, const Stop& stop) {
  Random random = random_for(tournament, sampling.seed);
  for (const Weights& weights :
       unit_and_seeded_weights(tournament.order(), sampling.weightings, random)) {
    if (evidence.counterexample) return;
    const Weight optimum = judge::checked_optimum(tournament, weights, stop);
    certify_against(solver, tournament, weights, optimum, evidence, stop);
    if (!solver.is_external) continue;
    const std::vector<Vertex> labels = random.permutation(tournament.order());
    certify_against(solver, Tournament(tournament.induced(labels)),
                    induced_weights(weights, labels), optimum, evidence, stop);
  }
}

Tournament large_tournament(std::size_t order, std::size_t kind, bool t7_free, Random& random) {
  if (t7_free || kind == 0) return enumerate::t7_free_tournament(order, random);
  if (kind == 1) return enumerate::noisy_order(order, 0.05, order, random);
  if (kind == 2) return enumerate::noisy_order(order, 0.2, order, random);
  if (kind == 3) return enumerate::noisy_order(order, 0.4, 5, random);
  if (kind == 4) return enumerate::vertex_cover_tournament(order, 0.2, random).tournament;
  return enumerate::uniform_tournament(order, random);
}

}  // namespace

Sweep certification_sweep(const SolverUnderTest& solver, SolverDescription description,
                          const Sampling& sampling, Scope scope) {
  const auto check = [solver, sampling](Piece& piece) {
    Evidence& evidence = piece.evidence(0);
    piece.for_each_of_any_order([&](const Tournament& tournament) {
      if (evidence.counterexample) Piece::end_loop();
      evidence.tournaments += piece.is_seeded() ? 0U : 1U;
      certify_tournament(solver, sampling, tournament, evidence, piece.task().stop);
    });
  };
  const auto has_failed = [](const Tally& tally) { return tally[0].counterexample.has_value(); };
  description.ratio = solver.ratio;
  if (!scope.input.empty()) description.max_order = description.large_order = 0;
  scope.max_order = description.max_order;
  const bool is_t7_free = solver.against_total_weight;
  if (is_t7_free) scope.where = {Statement::free_of(enumerate::Family::t7(), "T7")};
  Sweep sweep{{.kind = RunKind::certify,
               .rows = {RowDescription()},
               .sampling = sampling,
               .solver = description},
              {{std::move(scope), check, has_failed}}};
  for (std::size_t order = description.max_order + 1; order <= description.large_order; ++order) {
    const auto draw = [=](std::size_t kind) {
      Random random(mix(mix(sampling.seed, order), kind));
      return large_tournament(order, kind, is_t7_free, random);
    };
    sweep.stages.push_back({SeededSource{large_kinds, draw}, check, has_failed});
  }
  return sweep;
}

void tie_to_solver(Sweep& sweep, const std::function<void(const std::string&)>& note) {
  sweep.description.solver.files = solver_files(sweep.description.solver.command.value());
  sweep.is_stale = [note](const RunState& stored, RunDescription wanted) {
    const bool has_same_files =
        std::exchange(wanted.solver.files, std::nullopt) == stored.description.solver.files;
    // The state of another run is not to be replaced.
    if (!std::ranges::includes(settings_of(stored.description), settings_of(wanted))) return false;
    if (has_same_files && !stored.finished()) return false;
    note(has_same_files
             ? "the stored run is finished, so the solver is tested afresh; `tfvs merge` prints a "
               "stored result"
             : "the solver's files are not those of the stored run, so it is tested afresh");
    return true;
  };
}

void require_unchanged_solver(const RunState& state, const std::string& directory) {
  if (const auto changed = changed_file_in(state.description.solver.files.value_or("")))
    throw InputError(
        directory, 0,
        io::in_quotes(*changed) + " has changed since these shards ran; run them again");
}

void certify_instance(const SolverUnderTest& solver, const Tournament& tournament,
                      const Weights& weights, Evidence& evidence, const Stop& stop) {
  certify_against(solver, tournament, weights, judge::checked_optimum(tournament, weights, stop),
                  evidence, stop);
}

bool shrink(const SolverUnderTest& solver, Witness& failure, const Stop& stop,
            const std::function<void(std::size_t)>& progress) {
  std::size_t runs = 0;
  const auto fails_alike = [&](const Digraph& digraph, const Weights& weights) {
    if (progress) progress(runs++);
    Evidence evidence;
    certify_instance(solver, Tournament(digraph), weights, evidence, stop);
    if (!evidence.counterexample ||
        failure_kind(evidence.counterexample->reason) != failure_kind(failure.reason)) {
      return false;
    }
    failure = *evidence.counterexample;
    return true;
  };
  const auto shrinks_once = [&] {
    const Digraph digraph = io::parse_digraph6(failure.digraph6);
    for (Vertex v = 0; v < digraph.order() && digraph.order() > 1; ++v) {
      std::vector<Vertex> others = digraph.vertices().members();
      std::erase(others, v);
      if (fails_alike(digraph.induced(others), induced_weights(failure.weights, others)))
        return true;
    }
    for (Vertex v = 0; v < digraph.order(); ++v) {
      Weights simpler = failure.weights;
      if (std::exchange(simpler[v], 1) != 1 && fails_alike(digraph, simpler)) return true;
    }
    return false;
  };
  try {
    while (shrinks_once()) {
    }
  } catch (const Stopped&) {
    // The smallest failure so far is still a failure.
    return false;
  }
  return true;
}

}  // namespace tfvs::verify
