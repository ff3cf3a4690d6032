#pragma once

#include <utility>
#include <vector>

#include "tfvs/core/small_digraph.hpp"

namespace tfvs::report {

/// Up to this many vertices, order_with_few_backward_arcs() finds the best order.
inline constexpr std::size_t most_vertices_ordered_exactly = 20;

/// The vertices of `set` in an order in which few arcs of `digraph` go from a later vertex to an
/// earlier one. The result depends on the arguments alone.
std::vector<Vertex> order_with_few_backward_arcs(const SmallDigraph& digraph, Mask set);

/// The arcs of `digraph` that go from a later vertex of `order` to an earlier one. Each is given as
/// the places in `order` of its tail and of its head, and the arcs that span the most places come
/// first.
std::vector<std::pair<std::size_t, std::size_t>> backward_arcs(const SmallDigraph& digraph,
                                                               const std::vector<Vertex>& order);

}  // namespace tfvs::report
