#pragma once

// The invariants, each in the file named above it. table.cpp has their meanings and their limits.
// Each takes the empty tournament too, and throws NoValue where it has none.
//
// A function encode_NAME gives the same value for the subtournament on a set of a formula. Where
// there is no value, its result is arbitrary. The other functions fill the further columns of an
// Invariant.

#include "tfvs/solver/solve.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"
#include "tfvs/statement/invariants/extensions.hpp"
#include "tfvs/statement/invariants/workspace.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement::invariants {

/// A count of obstacles may stop once it has reached this.
inline constexpr std::uint64_t enough_obstacles = 20'000;

using Encoding = SymbolicValue(TournamentFormula& formula, const SymbolicSet& set);
using Growth = Number(const Number& value, std::size_t order, std::size_t added);
using BatchTest = Extensions(const SmallTournament& parent, std::size_t k, const Extensions& among,
                             Workspace& work);

// growth.cpp
Growth by_one_each, by_one_for_two, by_one_each_up_to_a_third, by_half_the_new_arcs,
    by_new_triangles, up_to_all_others;

// scores.cpp
Number order(const SmallTournament& t, Workspace& work);
Number min_score(const SmallTournament& t, Workspace& work);
Number max_score(const SmallTournament& t, Workspace& work);
Number triangles(const SmallTournament& t, Workspace& work);
bool regular(const SmallTournament& t, Workspace& work);
bool doubly_regular(const SmallTournament& t, Workspace& work);
bool may_grow_doubly_regular(const SmallTournament& t, std::size_t final_order);
Mask copeland(const SmallTournament& t, Workspace& work);
Encoding encode_order, encode_min_score, encode_max_score, encode_triangles, encode_regular,
    encode_doubly_regular, encode_copeland;

// components.cpp
Number components(const SmallTournament& t, Workspace& work);
bool strong(const SmallTournament& t, Workspace& work);
Mask top_cycle(const SmallTournament& t, Workspace& work);
Mask kings(const SmallTournament& t, Workspace& work);
Encoding encode_components, encode_strong, encode_top_cycle, encode_kings;
BatchTest strong_batch_test;

// shapes.cpp
bool transitive(const SmallTournament& t, Workspace& work);
bool locally_transitive(const SmallTournament& t, Workspace& work);
bool hero(const SmallTournament& t, Workspace& work);
bool prime(const SmallTournament& t, Workspace& work);
Encoding encode_transitive, encode_locally_transitive;

// fvs.cpp
Number fvs(const SmallTournament& t, Workspace& work);
Number max_transitive(const SmallTournament& t, Workspace& work);
bool has_no_larger_transitive(const SmallTournament& t, std::size_t size, Workspace& work);
std::uint64_t count_larger_transitive(const SmallTournament& t, std::size_t size, Workspace& work);
std::uint64_t count_smaller_fvs(const SmallTournament& t, std::size_t size, Workspace& work);
Encoding encode_fvs, encode_max_transitive;
BatchTest fvs_batch_test, max_transitive_batch_test;

// maximal_transitive.cpp
Number minimal_fvs_count(const SmallTournament& t, Workspace& work);
Mask banks(const SmallTournament& t, Workspace& work);
Encoding encode_banks;

// triangle_packing.cpp
Number triangle_packing(const SmallTournament& t, Workspace& work);
Encoding encode_triangle_packing;
BatchTest triangle_packing_batch_test;

// solvers.cpp
Number triangle_lp(const SmallTournament& t, Workspace& work);
Number t7_lp(const SmallTournament& t, Workspace& work);
Number removes(Algorithm algorithm, const SmallTournament& t, Workspace& work);

// dichromatic.cpp
Number dichromatic(const SmallTournament& t, Workspace& work);
bool has_colouring(const SmallTournament& t, std::size_t colours, Workspace& work);
std::uint64_t count_smaller_colourings(const SmallTournament& t, std::size_t colours,
                                       Workspace& work);
Encoding encode_dichromatic;
BatchTest dichromatic_batch_test;

// fas.cpp
Number fas(const SmallTournament& t, Workspace& work);
Mask slater(const SmallTournament& t, Workspace& work);

// triangle_arcs.cpp
inline constexpr std::size_t max_order_for_triangle_arcs = 14;
Number triangle_arc_cover(const SmallTournament& t, Workspace& work);
Number triangle_arc_packing(const SmallTournament& t, Workspace& work);

// domination.cpp
Number domination(const SmallTournament& t, Workspace& work);
std::uint64_t count_smaller_dominating(const SmallTournament& t, std::size_t size, Workspace& work);
Encoding encode_domination;
BatchTest domination_batch_test;

// hamiltonian_paths.cpp
Number hamiltonian_paths(const SmallTournament& t, Workspace& work);

// lotteries.cpp
Mask bipartisan(const SmallTournament& t, Workspace& work);
Mask minimal_covering(const SmallTournament& t, Workspace& work);
Mask markov(const SmallTournament& t, Workspace& work);

// teq.cpp
Mask teq(const SmallTournament& t, Workspace& work);

// linear_orders.cpp
Number majority_dimension(const SmallTournament& t, Workspace& work);
Number clique_number(const SmallTournament& t, Workspace& work);

// degreewidth.cpp
Number degreewidth(const SmallTournament& t, Workspace& work);

// inversion_number.cpp
Number inversion_number(const SmallTournament& t, Workspace& work);

// gaps.cpp
Number triangle_gap(const SmallTournament& t, Workspace& work);
Number t7_gap(const SmallTournament& t, Workspace& work);

// symmetry.cpp
Number automorphisms(const SmallTournament& t, Workspace& work);
bool self_converse(const SmallTournament& t, Workspace& work);
bool vertex_transitive(const SmallTournament& t, Workspace& work);

}  // namespace tfvs::statement::invariants
