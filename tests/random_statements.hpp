#pragma once

#include <string>

#include "tfvs/core/random.hpp"

namespace tfvs {

/// Seeded statements from every operation and from every invariant that has an encoding. Some lack
/// a value on some tournaments.
std::string random_truth(Random& random, std::size_t depth);
std::string random_number(Random& random, std::size_t depth);

}  // namespace tfvs
