#pragma once

// These functions say how large an invariant can become when vertices are added to a tournament.
// Each takes the invariant's `value` on a tournament with `order` vertices, and returns an upper
// bound on its value after up to `added` more vertices. Invariant::most_after points to one of
// them.

#include "tfvs/statement/number.hpp"

namespace tfvs::statement::invariants {

/// Bounds an invariant that rises from `value` by at most 1 for each of `added` new vertices. An
/// example is fvs, since each new vertex can be removed.
Number by_one_each(const Number& value, std::size_t order, std::size_t added);

/// Bounds an invariant that rises from `value` by at most 1 for every two of `added` new vertices.
/// An example is the dichromatic number, since any two vertices can share a new colour.
Number by_one_for_two(const Number& value, std::size_t order, std::size_t added);

/// Bounds the number of disjoint triangles after `added` vertices join a tournament that has
/// `order` vertices and `value` disjoint triangles. Each new vertex adds at most one triangle, and
/// each triangle takes three vertices.
Number by_one_each_up_to_a_third(const Number& value, std::size_t order, std::size_t added);

/// Bounds an invariant that rises from `value` by at most half the arcs of each new vertex, as
/// `added` vertices join `order` others. An example is the smallest feedback arc set: removing the
/// new vertex's in-arcs or its out-arcs, whichever are fewer, breaks every new cycle.
Number by_half_the_new_arcs(const Number& value, std::size_t order, std::size_t added);

/// Bounds the number of directed triangles after `added` vertices join a tournament that has
/// `order` vertices and `value` triangles. A new vertex lies in at most (its wins) × (its losses)
/// triangles.
Number by_new_triangles(const Number& value, std::size_t order, std::size_t added);

/// Returns an upper bound on any out-degree after `added` vertices join a tournament on `order`
/// vertices. A vertex can at most beat all the others, so the present out-degree `value` is
/// ignored.
Number up_to_all_others(const Number& value, std::size_t order, std::size_t added);

}  // namespace tfvs::statement::invariants
