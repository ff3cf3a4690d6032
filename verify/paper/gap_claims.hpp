#pragma once

// Checks for the built-in claims about integrality gaps, which cover all vertex weights at once. A
// counterexample comes with the weights that give its largest gap.

#include "tfvs/enumerate/family.hpp"
#include "tfvs/verify/paper/claim.hpp"

namespace tfvs::verify {

Check triangle_lp_is_exact_just_if_free_of(enumerate::Family family);
Check t7_gap_is_at_most(const Rational& bound);

}  // namespace tfvs::verify
