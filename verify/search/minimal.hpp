#pragma once

// The tournaments that satisfy a statement while no proper subtournament does. The scope's
// conditions choose among those; they are not asked of the subtournaments.

#include "tfvs/verify/search/sweep.hpp"
#include "tfvs/verify/search/verdict.hpp"

namespace tfvs::verify {

Sweep minimal_sweep(const Statement& statement, const Scope& scope);

struct MinimalCatalogue {
  RunExtent extent;
  std::string statement;
  /// In the form that as_catalogue gives.
  std::vector<SmallTournament> members;
  /// No member of any order is missing.
  bool complete = false;
  /// Whether any tournament met the conditions.
  bool met_conditions = false;
};

MinimalCatalogue minimal_catalogue_of(const RunState& state);

}  // namespace tfvs::verify
