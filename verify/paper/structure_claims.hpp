#pragma once

// The claims without weights. table.cpp has their statements.

#include "tfvs/verify/paper/claim.hpp"

namespace tfvs::verify {

/// Checks that the family has `count` members, once by pruning and again by filtering all
/// tournaments.
Search has_members(Family family, std::size_t count);

/// Checks that every orientation of the paper's S5 (two pairs) or S7 (three) is in the family.
Search orientations_belong(std::size_t pairs, Family family);

/// Checks that a vertex set leaves no cycle exactly if it meets every triangle, for every set.
void fvs_hits_triangles(const Digraph& digraph, Evidence& evidence, const Stop& stop = {});

CaseResult dominated_layers_are_t5_free(const SmallTournament& t, const RootedLayers& layers);
CaseResult layers_are_transitive(const SmallTournament& t, const RootedLayers& layers);
CaseResult layers_are_1_dominated(const SmallTournament& t, const RootedLayers& layers);

/// Checks that `colours` transitive sets cover the tournament, and checks the colouring itself too.
Check has_dichromatic_at_most(std::size_t colours);

/// Searches by SAT for a smallest counterexample among the T7-free tournaments.
Search search_by_sat(LayerStatement statement);

/// Runs `check` on the T7-free tournaments, order by order, until it fails.
Search search_by_enumeration(Check check, std::size_t max_order);

/// Checks that a tournament on the family's order is a hero exactly if it is a member.
Search heroes_are(Family family);
Search holds_no_hero(Family family);
Search holds_heroes_and_others(Family family);

}  // namespace tfvs::verify
