#pragma once

// Tournaments that are built by a rule. Each function throws InputError if the rule does not apply.

#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::enumerate {

/// Builds the Paley tournament, in which u beats v if v - u is a square in the field with `order`
/// elements. `order` must be a prime power that is 3 mod 4.
Tournament paley_tournament(std::size_t order);

/// Builds the tournament in which u beats u + d, modulo `order`, for each d in `steps`.
Tournament circulant_tournament(std::size_t order, const std::vector<std::size_t>& steps);

/// Builds the tournament in which u beats v if u < v.
Tournament transitive_tournament(std::size_t order);

/// Replaces each vertex v of `outer` by the tournament `parts[v]`. The arcs between two parts
/// follow the arc of `outer`. The vertices of the result are numbered part by part.
Tournament substituted(const Tournament& outer, const std::vector<const Tournament*>& parts);

}  // namespace tfvs::enumerate
