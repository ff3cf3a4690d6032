#pragma once

#include "tfvs/enumerate/digraph_classes.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Every member of a class other than tournaments, by rising order up to `max_order`. A bipartite
/// tournament's first side is no larger than its second. Throws InputError and Stopped.
DigraphList every_member(enumerate::DigraphClass kind, std::size_t max_order, const Stop& stop);

}  // namespace tfvs::verify
