#pragma once

#include <cstdint>

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs {

inline constexpr std::size_t max_large_order = 64;
inline constexpr double default_shrink_seconds = 15;

/// The instances that a solver meets.
struct Coverage {
  /// Every tournament from 1 to this many vertices.
  std::size_t max_order = 8;
  /// Seeded weightings of each, beside unit weights.
  std::size_t weightings = 0;
  /// Each also under a seeded relabelling.
  bool relabel = false;
  /// Then seeded tournaments of each larger order up to this.
  std::size_t large_order = 0;
  std::uint64_t seed = 0;
};

/// The one row of the tally counts the exhaustive tournaments and, as `checked`, all instances. The
/// run ends at the first failure. `settings` names the solver.
Plan certification_plan(const SolverUnderTest& solver, const Coverage& coverage, Settings settings);

/// For an external solver: records its files in the settings, and makes the run start afresh unless
/// it resumes unfinished work of the same files. `note` is told why.
void tie_to_solver(Plan& plan, const std::function<void(const std::string&)>& note);

/// Throws InputError if a file of the solver that made `state` has changed since.
void require_unchanged_solver(const RunState& state, const std::string& directory);

/// Judges one instance, and adds it to `evidence`.
void certify_instance(const SolverUnderTest& solver, const Tournament& tournament,
                      const Weights& weights, Evidence& evidence, const Stop& stop);

struct Shrunk {
  Witness failure;
  /// Otherwise it was stopped, and a smaller one may fail too.
  bool is_minimal;
};

/// Deletes vertices and simplifies weights for as long as the solver fails in the same way.
/// `progress` is told the number of runs so far.
Shrunk shrink(const SolverUnderTest& solver, Witness failure, const Stop& stop,
              const std::function<void(std::size_t)>& progress = {});

}  // namespace tfvs
