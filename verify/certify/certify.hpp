#pragma once

#include <cstdint>

#include "tfvs/verify/certify/subject.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs {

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
Plan certification_plan(const Subject& subject, const Coverage& coverage, Settings settings);

/// Judges one instance, and adds it to `evidence`.
void certify_instance(const Subject& subject, const Tournament& tournament, const Weights& weights,
                      Evidence& evidence, const Stop& stop);

/// Deletes vertices and simplifies weights for as long as the solver fails in the same way. If it
/// is stopped, it returns the smallest so far.
Witness shrink(const Subject& subject, Witness failure, const Stop& stop);

}  // namespace tfvs
