#pragma once

// Claims about all weightings at once. A counterexample comes with its worst weights.

#include "tfvs/enumerate/family.hpp"
#include "tfvs/verify/paper/claim.hpp"

namespace tfvs::verify {

Check triangle_lp_is_exact_just_if_free_of(enumerate::Family family);
Check t7_gap_is_at_most(const Rational& bound);

}  // namespace tfvs::verify
