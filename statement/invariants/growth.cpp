// How far a number can rise as vertices join a tournament.

#include <algorithm>

#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::statement::invariants {

// Each new vertex can be removed, or stand by itself.
Number by_one_each(const Number& value, std::size_t /*order*/, std::size_t added) {
  return value + added;
}

// Any two vertices are transitive, and so need only one colour.
Number by_one_for_two(const Number& value, std::size_t /*order*/, std::size_t added) {
  return value + (added + 1) / 2;
}

Number by_one_each_up_to_a_third(const Number& value, std::size_t order, std::size_t added) {
  return std::min(value + added, Number((order + added) / 3));
}

// Every new cycle has an arc into the new vertex and one out of it, and one kind is the rarer.
Number by_half_the_new_arcs(const Number& value, std::size_t order, std::size_t added) {
  std::size_t arcs = 0;
  for (std::size_t others = order; others < order + added; ++others) arcs += others / 2;
  return value + arcs;
}

// Every new triangle has a vertex that the new one beats, and one that it loses to.
Number by_new_triangles(const Number& value, std::size_t order, std::size_t added) {
  std::size_t pairs = 0;
  for (std::size_t others = order; others < order + added; ++others) pairs += others * others / 4;
  return value + pairs;
}

Number up_to_all_others(const Number& /*value*/, std::size_t order, std::size_t added) {
  return order + added - 1;
}

}  // namespace tfvs::statement::invariants
