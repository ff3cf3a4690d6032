#pragma once

// Checks of what Mnich, Vassilevska Williams and Végh (2016) claim about the output of their
// algorithms for feedback vertex sets. table.cpp states each claim in words.

#include "tfvs/verify/paper/tournament_case.hpp"

namespace tfvs::verify {

CaseResult cdz_is_optimal(WeightedTournament& input);
CaseResult cdz_equals_packing(WeightedTournament& input);
CaseResult cdz_takes_a_third(WeightedTournament& input);

CaseResult layers_point_forward(WeightedTournament& input);
CaseResult layers_are_t5_free(WeightedTournament& input);
CaseResult layers_find_pivots(WeightedTournament& input);
CaseResult layers_set_little_aside(WeightedTournament& input);
CaseResult layers_take_seven_ninths(WeightedTournament& input);
CaseResult layers_never_stall(WeightedTournament& input);

CaseResult rounding_is_paid_for(WeightedTournament& input);
CaseResult rest_has_value_a_third(WeightedTournament& input);
CaseResult mvv_is_within_lp(WeightedTournament& input);
CaseResult mvv_is_within_optimum(WeightedTournament& input);

/// Checks that `answer` is a feedback vertex set, that its packing (the certificate of its lower
/// bound) is valid, and that the set weighs at most twice the packing's value.
CaseResult is_within_twice_its_packing(const Digraph& digraph, const Weights& weights,
                                       const Answer& answer);

}  // namespace tfvs::verify
