#pragma once

// Checks for the built-in claims about integrality gaps. The gap of a tournament is the largest
// ratio, over all vertex weights, of its lightest feedback vertex set to the optimum of a linear
// programming relaxation. A counterexample comes with the weights that give this ratio.

#include "tfvs/enumerate/family.hpp"
#include "tfvs/verify/paper/claim.hpp"

namespace tfvs::verify {

Check triangle_lp_is_exact_just_if_free_of(enumerate::Family family);
Check t7_gap_is_at_most(const Rational& bound);

}  // namespace tfvs::verify
