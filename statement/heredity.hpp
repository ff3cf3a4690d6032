#pragma once

// What the form of a condition shows about subtournaments. The rules never claim too much, and may
// claim too little.

#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// Whether the form of `truth` shows that, where it is true, it is true of each subtournament.
bool is_hereditary(const Node& truth);

/// Whether the form of `truth` shows that, where it is false, it is false of each subtournament.
bool is_cohereditary(const Node& truth);

/// A hereditary condition that follows from `truth`, such as `fvs <= 2` from `fvs == 2`. It is
/// `truth` itself where nothing is lost, and null where none is known.
Tree hereditary_consequence(const Tree& truth);

/// `tree` with the constant `order` in place of n. It is `tree` itself if that does not use n.
Tree with_order(const Tree& tree, std::size_t order);

}  // namespace tfvs::statement
