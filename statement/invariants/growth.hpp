#pragma once

// How far a number can rise as vertices join a tournament. Each function is a rule for
// Invariant::most_after.

#include "tfvs/statement/number.hpp"

namespace tfvs::statement::invariants {

/// Each new vertex can be removed, or stand by itself.
Number by_one_each(const Number& value, std::size_t order, std::size_t added);

/// Any two vertices are transitive, and so need only one colour.
Number by_one_for_two(const Number& value, std::size_t order, std::size_t added);

/// Each new vertex adds at most one disjoint triangle, and each triangle takes three vertices.
Number by_one_each_up_to_a_third(const Number& value, std::size_t order, std::size_t added);

/// Every new cycle has an arc into the new vertex and one out of it, and one kind is the rarer.
Number by_half_the_new_arcs(const Number& value, std::size_t order, std::size_t added);

/// Every new triangle has a vertex that the new one beats, and one that it loses to.
Number by_new_triangles(const Number& value, std::size_t order, std::size_t added);

/// No vertex beats more than all the others.
Number up_to_all_others(const Number& value, std::size_t order, std::size_t added);

}  // namespace tfvs::statement::invariants
