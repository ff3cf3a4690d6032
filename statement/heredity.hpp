#pragma once

// Finds out from the syntax of a condition whether it is *hereditary*: true of every induced
// subdigraph of a digraph of which it is true. The rules may miss a hereditary condition, but never
// call a condition hereditary wrongly.

#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// Whether the syntax of the condition `truth` shows that, whenever the condition is true of a
/// digraph, it is true of every subdigraph.
bool is_hereditary(const Node& truth);

/// Whether the syntax of the condition `truth` shows that, whenever the condition is false of a
/// digraph, it is false of every subdigraph.
bool is_cohereditary(const Node& truth);

/// Returns a condition that follows from `truth` and is hereditary (kept by subdigraphs), such as
/// `fvs <= 2` for `fvs == 2`. Returns `truth` itself if no weakening is needed, and null if no such
/// condition is found.
Tree hereditary_consequence(const Tree& truth);

/// Returns the expression `tree` with the constant `order` in place of the number of vertices, n.
/// Returns the same pointer if the expression does not use n.
Tree with_order(const Tree& tree, std::size_t order);

}  // namespace tfvs::statement
