#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tfvs/verify/paper/tournament_case.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::verify {

/// The class of digraphs that a claim is about: all tournaments, those with no subtournament in the
/// family T5 or T7, or bipartite tournaments. T5 is the tournaments on 5 vertices with no
/// transitive subtournament on 4, and T7 is those on 7 vertices with none on 5.
enum class Domain { all, t5_free, t7_free, bipartite };

/// A function that checks a claim on one tournament, and records each case in the Evidence. A case
/// is one choice of a root vertex, or one choice of weights.
using Check = std::function<void(TournamentCase&, Evidence&)>;

/// A function that decides a whole claim in one call, and records the result in the Evidence. It
/// generates the tournaments or SAT formulas that it needs by itself.
using Search = std::function<void(Evidence&, const Stop&)>;

/// A claim that is built into `tfvs verify`. It is tested on one tournament at a time by `check`,
/// or decided as a whole by `search`. A claim may have both functions.
struct Claim {
  ClaimHeading heading;
  Domain domain = Domain::all;
  /// Checks the claim on one tournament. It is called for each tournament of an input file. It is
  /// also called for generated tournaments, unless the member `search` decides the claim instead.
  Check check{};
  Search search{};
  /// For a claim that the function `search` decides in one call, the numbers of vertices that the
  /// function covers. This is a short text for reports, such as "7" or "1-9".
  std::string searched_orders{};
  Method search_method = Method::enumeration;
  /// Whether `tfvs verify` checks this claim when the user names no claims. Set this to false for a
  /// new claim, because a run that was saved to disk cannot be resumed if the set of claims has
  /// changed.
  bool is_checked_by_default = true;
  /// Tournaments from an input file are skipped if they have more vertices than this.
  std::size_t max_order = SmallTournament::max_order;
  /// Checks the claim on one bipartite tournament with one choice of vertex weights. A claim about
  /// bipartite tournaments sets this function instead of the member `check`.
  std::function<CaseResult(const Digraph&, const Weights&, const Stop&)> on_bipartite{};
};

/// Returns every built-in claim, in the order in which reports list them.
std::vector<Claim> all_claims();

/// Returns the built-in claims whose name or group is among `names`, in the order of all_claims().
/// If `names` is empty, returns the claims that are checked by default. Throws InputError for an
/// unknown name.
std::vector<Claim> claims_named(const std::vector<std::string>& names);

/// `statement` is a claim about the vertices at a certain distance to a chosen vertex, the root.
/// Returns a function that tests the claim on a tournament, once for each root that
/// `statement.root` allows.
Check at_every_root(LayerStatement statement);
/// Returns a function that calls `statement` on a tournament once for each choice of a root vertex,
/// from which distances are measured. `root` says which vertices may be chosen.
Check at_every_root(CaseResult (*statement)(const SmallTournament&, const RootedLayers&),
                    Root root);
/// `statement` tests a claim on one tournament with vertex weights. Returns a function that takes
/// an unweighted tournament, and runs that test with each of several choices of weights.
Check under_every_weighting(CaseResult (*statement)(WeightedTournament&));

/// Counts one checked case, with the result `found`, in `evidence`. If this is the first case that
/// fails, `t`, `root` and `weights` are stored as the counterexample.
void record(Evidence& evidence, const CaseResult& found, const SmallTournament& t,
            std::optional<Vertex> root = {}, const Weights& weights = {});

}  // namespace tfvs::verify
