#pragma once

#include <vector>

#include "tfvs/enumerate/family.hpp"

namespace tfvs::enumerate {

/// The members of a family, generated afresh, in the form that as_catalogue gives. Throws
/// InputError if there are over a million.
std::vector<SmallTournament> catalogue(const Family& family, const Stop& stop = {});

/// The family as a rule N:K if its listed members are exactly that, and else unchanged. Rules are
/// far quicker to test.
Family as_rule_if_possible(const Family& family);

}  // namespace tfvs::enumerate
