#pragma once

#include <string>
#include <vector>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/random.hpp"

namespace tfvs {

/// Seeded statements from every operation and from every invariant that has an encoding. Some lack
/// a value on some digraphs. Each statement can be parsed in the class `kind`.
std::string random_truth(Random& random, std::size_t depth,
                         DigraphClass kind = DigraphClass::tournament);
std::string random_number(Random& random, std::size_t depth,
                          DigraphClass kind = DigraphClass::tournament);

/// Seeded conditions, mostly of the forms that the planner can use. A loop condition may be
/// hereditary, by itself or at a fixed order. Both kinds need the random_definitions().
std::string random_condition(Random& random, DigraphClass kind = DigraphClass::tournament);
std::string random_loop_condition(Random& random, DigraphClass kind = DigraphClass::tournament);
std::vector<std::string> random_definitions(Random& random,
                                            DigraphClass kind = DigraphClass::tournament);

}  // namespace tfvs
