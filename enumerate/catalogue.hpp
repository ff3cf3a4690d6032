#pragma once

#include <vector>

#include "tfvs/enumerate/family.hpp"

namespace tfvs::enumerate {

/// Lists the members of `family`, one of each isomorphism class, labelled canonically and sorted by
/// digraph6. A family that is given by a rule is generated on each call, and InputError is thrown
/// if it has over a million members.
std::vector<SmallTournament> catalogue(const Family& family, const Stop& stop = {});

/// Replaces a list of members by an equivalent rule "N vertices, and no transitive subtournament on
/// K", because a rule is far quicker to test. Returns `family` unchanged if no such rule is found.
/// Only lists of small tournaments are tried.
Family as_rule_if_possible(const Family& family);

}  // namespace tfvs::enumerate
