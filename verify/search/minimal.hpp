#pragma once

// Lists the tournaments that satisfy a statement while no proper subtournament does. The scope's
// conditions choose among those tournaments, and are not asked of their subtournaments.

#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

Sweep minimal_sweep(const Statement& statement, const Scope& scope);

struct MinimalCatalogue {
  RunExtent extent;
  std::string statement;
  /// The members, in the form that as_catalogue() gives.
  std::vector<SmallTournament> members;
  /// Whether the list is known to hold the members of every order.
  bool complete = false;
  /// Whether any tournament met the conditions.
  bool met_conditions = false;
};

MinimalCatalogue minimal_catalogue_of(const RunState& state);

}  // namespace tfvs::verify
