#pragma once

// Checks for the built-in claims that do not involve vertex weights. table.cpp states each claim in
// words.

#include "tfvs/verify/paper/claim.hpp"

namespace tfvs::verify {

/// Returns a check that `family` has exactly `count` members up to isomorphism. To confirm the
/// generated list of members, the check also tests the family's definition on every tournament that
/// has as many vertices as a member.
Search has_members(Family family, std::size_t count);

/// Returns a check that `family` contains every tournament of the following form. It has a vertex z
/// and `pairs` directed triangles z → v_i → u_i → z, and u_i beats v_j whenever i ≠ j. The other
/// arcs are arbitrary. This pattern is called S5 for 2 pairs, and S7 for 3.
Search orientations_belong(std::size_t pairs, Family family);

/// Checks, for every vertex set of `digraph`, that removing the set leaves no cycle exactly if the
/// set meets every directed triangle. Records the results in `evidence`.
void fvs_hits_triangles(const Digraph& digraph, Evidence& evidence, const Stop& stop = {});

CaseResult dominated_layers_are_t5_free(const SmallTournament& t, const RootedLayers& layers);
CaseResult layers_are_transitive(const SmallTournament& t, const RootedLayers& layers);
CaseResult layers_are_1_dominated(const SmallTournament& t, const RootedLayers& layers);

/// Returns a check that a tournament's vertices can be covered by `colours` transitive sets. The
/// cover that is found is verified too.
Check has_dichromatic_at_most(std::size_t colours);

/// Returns a function that uses a SAT solver to find a smallest counterexample to `statement`. It
/// considers only T7-free tournaments, in which every 7 vertices include 5 that are transitive.
Search search_by_sat(LayerStatement statement);

/// Returns a search that runs `check` on all T7-free tournaments (every 7 vertices contain a
/// transitive 5), by rising size up to `max_order`. The search ends after the first size at which
/// the check fails.
Search search_by_enumeration(Check check, std::size_t max_order);

/// Returns a check that, among the tournaments of their size, the members of `family` are exactly
/// the heroes. A tournament is a hero if the tournaments that do not contain it have bounded
/// dichromatic number.
Search heroes_are(Family family);
Search holds_no_hero(Family family);
Search holds_heroes_and_others(Family family);

}  // namespace tfvs::verify
