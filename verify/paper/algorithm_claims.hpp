#pragma once

// The claims about what the algorithms return. table.cpp has their statements.

#include "tfvs/verify/paper/tournament_case.hpp"

namespace tfvs {

Finding cdz_is_optimal(Weighted& input);
Finding cdz_equals_packing(Weighted& input);
Finding cdz_takes_a_third(Weighted& input);

Finding layers_point_forward(Weighted& input);
Finding layers_are_t5_free(Weighted& input);
Finding layers_find_pivots(Weighted& input);
Finding layers_set_little_aside(Weighted& input);
Finding layers_take_seven_ninths(Weighted& input);
Finding layers_never_stall(Weighted& input);

Finding rounding_is_paid_for(Weighted& input);
Finding rest_has_value_a_third(Weighted& input);
Finding mvv_is_within_lp(Weighted& input);
Finding mvv_is_within_optimum(Weighted& input);

}  // namespace tfvs
