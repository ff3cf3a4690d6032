#include "tfvs/verify/certify/certify.hpp"

#include <algorithm>

#include "tfvs/enumerate/generate.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/certify/solver_files.hpp"
#include "tfvs/verify/judge/oracle.hpp"
#include "tfvs/verify/runs/weightings.hpp"

namespace tfvs {
namespace {

constexpr std::size_t large_kinds = 6;
constexpr const char* files_setting = "solver-files";

void certify_against(const SolverUnderTest& solver, const Tournament& tournament,
                     const Weights& weights, Weight optimum, Evidence& evidence, const Stop& stop) {
  if (evidence.counterexample) return;
  const InstanceResult result = test_on_instance(solver, tournament, weights, optimum, stop);
  const auto witness = [&] {
    return Witness{to_digraph6(tournament), result.fault.value_or(""), std::nullopt, weights};
  };
  evidence.record(optimum > 0, !result.fault, witness);
  if (result.ratio && (!evidence.worst || *result.ratio > evidence.worst_ratio)) {
    evidence.worst_ratio = *result.ratio;
    evidence.worst = witness();
  }
}

void certify_tournament(const SolverUnderTest& solver, const Coverage& coverage,
                        const Tournament& tournament, Evidence& evidence, const Stop& stop) {
  Random random = random_for(tournament, coverage.seed);
  for (const Weights& weights :
       unit_and_seeded_weights(tournament.order(), coverage.weightings, random)) {
    if (evidence.counterexample) return;
    const Weight optimum = oracle_optimum(tournament, weights, stop);
    certify_against(solver, tournament, weights, optimum, evidence, stop);
    if (!coverage.relabel) continue;
    const std::vector<Vertex> labels = random.permutation(tournament.order());
    certify_against(solver, Tournament(tournament.induced(labels)),
                    induced_weights(weights, labels), optimum, evidence, stop);
  }
}

Tournament large_tournament(std::size_t order, std::size_t kind, bool t7_free, Random& random) {
  if (t7_free || kind == 0) return t7_free_tournament(order, random);
  if (kind == 1) return noisy_order(order, 0.05, order, random);
  if (kind == 2) return noisy_order(order, 0.2, order, random);
  if (kind == 3) return noisy_order(order, 0.4, 5, random);
  if (kind == 4) return vertex_cover_tournament(order, 0.2, random).tournament;
  return uniform_tournament(order, random);
}

}  // namespace

Plan certification_plan(const SolverUnderTest& solver, const Coverage& coverage,
                        Settings settings) {
  settings.insert({{"command", "certify"},
                   {"ratio", solver.ratio.get_str()},
                   {"max-order", std::to_string(coverage.max_order)},
                   {"weightings", std::to_string(coverage.weightings)},
                   {"large-order", std::to_string(coverage.large_order)},
                   {"seed", std::to_string(coverage.seed)}});
  Plan plan{std::move(settings), 1, {}};
  const auto has_failed = [](const Tally& tally) {
    return tally.rows[0].counterexample.has_value();
  };
  RootLevels tournaments(solver.against_total_weight ? TournamentClass(Family::t7())
                                                     : TournamentClass());
  for (std::size_t order = 1; order <= coverage.max_order; ++order) {
    const Enumeration all(tournaments, order);
    const auto certify_piece = [=](const Task& task) {
      Evidence& evidence = task.rows[0];
      const auto certify_one = [&](const SmallTournament& t) {
        if (evidence.counterexample) return;
        ++evidence.tournaments;
        certify_tournament(solver, coverage, t.to_tournament(), evidence, task.stop);
      };
      all.visit_piece(task.index, certify_one, task.stop);
    };
    plan.parts.push_back({all.pieces(), certify_piece, has_failed});
  }
  for (std::size_t order = coverage.max_order + 1; order <= coverage.large_order; ++order) {
    const auto certify_kind = [=](const Task& task) {
      Random random(mix(mix(coverage.seed, order), task.index));
      certify_tournament(solver, coverage,
                         large_tournament(order, task.index, solver.against_total_weight, random),
                         task.rows[0], task.stop);
    };
    plan.parts.push_back({large_kinds, certify_kind, has_failed});
  }
  return plan;
}

void tie_to_solver(Plan& plan, const std::function<void(const std::string&)>& note) {
  plan.settings[files_setting] = solver_files(plan.settings.at("solver"));
  plan.is_stale = [settings = plan.settings, note](const RunState& stored) {
    const auto is_stored = [&](const auto& setting) {
      const auto found = stored.settings.find(setting.first);
      return found != stored.settings.end() && found->second == setting.second;
    };
    // That of another run is not to be replaced.
    if (!std::ranges::all_of(settings, [&](const auto& one) {
          return one.first == files_setting || is_stored(one);
        }))
      return false;
    const bool has_same_files = is_stored(*settings.find(files_setting));
    if (has_same_files && !stored.finished()) return false;
    note(has_same_files
             ? "the stored run is finished, so the solver is tested afresh; `tfvs merge` prints a "
               "stored result"
             : "the solver's files are not those of the stored run, so it is tested afresh");
    return true;
  };
}

void require_unchanged_solver(const RunState& state, const std::string& directory) {
  const auto files = state.settings.find(files_setting);
  if (files == state.settings.end()) return;
  if (const auto changed = changed_file_in(files->second))
    throw InputError(directory, 0,
                     in_quotes(*changed) + " has changed since these shards ran; run them again");
}

void certify_instance(const SolverUnderTest& solver, const Tournament& tournament,
                      const Weights& weights, Evidence& evidence, const Stop& stop) {
  certify_against(solver, tournament, weights, oracle_optimum(tournament, weights, stop), evidence,
                  stop);
}

Shrunk shrink(const SolverUnderTest& solver, Witness failure, const Stop& stop,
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
    const Digraph digraph = parse_digraph6(failure.digraph6);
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
    return {failure, false};
  }
  return {failure, true};
}

}  // namespace tfvs
