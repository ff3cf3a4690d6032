#pragma once

#include <string>
#include <vector>

#include "tfvs/core/random.hpp"

namespace tfvs {

/// Seeded statements from every operation and from every invariant that has an encoding. Some lack
/// a value on some tournaments.
std::string random_truth(Random& random, std::size_t depth);
std::string random_number(Random& random, std::size_t depth);

/// Seeded conditions, mostly of the forms that the planner can use. A loop condition may be
/// hereditary, by itself or at a fixed order. Both kinds need the random_definitions().
std::string random_condition(Random& random);
std::string random_loop_condition(Random& random);
std::vector<std::string> random_definitions(Random& random);

}  // namespace tfvs
