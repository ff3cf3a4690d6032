#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tfvs/verify/paper/tournament_case.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::verify {

/// The tournaments that a claim speaks of, or else bipartite tournaments.
enum class Domain { all, t5_free, t7_free, bipartite };

/// Checks a claim on one tournament, and records each case: each root, or each weighting.
using Check = std::function<void(TournamentCase&, Evidence&)>;

/// Settles a claim in one go, on tournaments or formulas of its own.
using Search = std::function<void(Evidence&, const Stop&)>;

/// A built-in claim. It has a check, a search or both.
struct Claim {
  ClaimHeading heading;
  Domain domain = Domain::all;
  /// Runs on the tournaments of a file and, if the claim has no search, on those of its domain.
  Check check{};
  Search search{};
  /// The orders that the search covers, in a few characters, and how the search works.
  std::string searched_orders{};
  Method search_method = Method::enumeration;
  /// Otherwise the claim is checked only when it is named. A stored run lists its claims, so a
  /// larger default would keep stored runs from resuming.
  bool is_checked_by_default = true;
  /// The check passes over the tournaments of a file that have more vertices.
  std::size_t max_order = SmallTournament::max_order;
  /// In place of `check`, for Domain::bipartite. It judges one weighting.
  std::function<CaseResult(const Digraph&, const Weights&, const Stop&)> on_bipartite{};
};

/// The table of claims.
std::vector<Claim> all_claims();

/// The claims with these names or groups, in the table's order. With no names, the claims of the
/// paper. Throws InputError on an unknown name.
std::vector<Claim> claims_named(const std::vector<std::string>& names);

// Three ways to make a Check from a function that judges one case.

Check at_every_root(LayerStatement statement);
Check at_every_root(CaseResult (*statement)(const SmallTournament&, const RootedLayers&),
                    Root root);
Check under_every_weighting(CaseResult (*statement)(WeightedTournament&));

/// Counts one case in `evidence`, with a witness if it is the first to fail.
void record(Evidence& evidence, const CaseResult& found, const SmallTournament& t,
            std::optional<Vertex> root = {}, const Weights& weights = {});

}  // namespace tfvs::verify
