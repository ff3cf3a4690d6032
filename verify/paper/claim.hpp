#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tfvs/verify/paper/tournament_case.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs {

/// The tournaments that a claim speaks of.
enum class Domain { all, t5_free, t7_free };

/// Adds the cases that one tournament gives.
using Check = std::function<void(TournamentCase&, Evidence&)>;

/// Settles a claim in one go.
using Search = std::function<void(Evidence&, const Stop&)>;

struct Claim {
  std::string name;
  /// Selects all of its claims on the command line.
  std::string group;
  /// In the paper.
  std::string place;
  std::string statement;

  Domain domain = Domain::all;
  /// Without a search, `check` runs on every tournament of the domain up to this order by default.
  std::size_t order = 0;
  Check check{};
  Search search{};
  /// In words, what the search covers.
  std::string scope{};
  Status expected = Status::holds;
  /// One that is not from the paper is checked only when it is named.
  bool in_paper = true;
};

/// The table of claims.
std::vector<Claim> all_claims();

/// By name or group, in the table's order; the paper's for no names. Throws InputError on an
/// unknown name.
std::vector<Claim> claims_named(const std::vector<std::string>& names,
                                std::vector<Claim> claims = all_claims());

/// The family that a domain is free of.
std::optional<Family> forbidden_in(Domain domain);

// Three ways to make a Check of a statement about one case.

Check at_every_root(LayerStatement statement);
Check at_every_root(CaseResult (*statement)(const SmallTournament&, const RootedLayers&),
                    Root root);
Check under_every_weighting(CaseResult (*statement)(WeightedTournament&));

/// Counts one case.
void record(Evidence& evidence, const CaseResult& found, const SmallTournament& t,
            std::optional<Vertex> root = {}, const Weights& weights = {});

}  // namespace tfvs
