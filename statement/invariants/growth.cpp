#include "tfvs/statement/invariants/growth.hpp"

#include <algorithm>

namespace tfvs::statement::invariants {

Number by_one_each(const Number& value, std::size_t /*order*/, std::size_t added) {
  return value + added;
}

Number by_one_for_two(const Number& value, std::size_t /*order*/, std::size_t added) {
  return value + (added + 1) / 2;
}

Number by_one_each_up_to_a_third(const Number& value, std::size_t order, std::size_t added) {
  return std::min(value + added, Number((order + added) / 3));
}

Number by_half_the_new_arcs(const Number& value, std::size_t order, std::size_t added) {
  std::size_t arcs = 0;
  for (std::size_t others = order; others < order + added; ++others) arcs += others / 2;
  return value + arcs;
}

Number by_new_triangles(const Number& value, std::size_t order, std::size_t added) {
  std::size_t pairs = 0;
  for (std::size_t others = order; others < order + added; ++others) pairs += others * others / 4;
  return value + pairs;
}

Number up_to_all_others(const Number& /*value*/, std::size_t order, std::size_t added) {
  return order + added - 1;
}

}  // namespace tfvs::statement::invariants
