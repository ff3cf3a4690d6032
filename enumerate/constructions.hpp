#pragma once

// Tournaments that are built by a rule. Each function throws InputError if the rule does not apply.

#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::enumerate {

/// u beats v if v - u is a square in the field with `order` elements, which must be 3 mod 4.
Tournament paley_tournament(std::size_t order);

/// u beats u + d, modulo the order, for each d in `steps`.
Tournament circulant_tournament(std::size_t order, const std::vector<std::size_t>& steps);

/// u beats v if u < v.
Tournament transitive_tournament(std::size_t order);

/// Puts `parts[v]` in place of each vertex v of `outer`. The vertices are numbered part by part.
Tournament substituted(const Tournament& outer, const std::vector<const Tournament*>& parts);

}  // namespace tfvs::enumerate
