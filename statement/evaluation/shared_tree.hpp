#pragma once

#include <optional>
#include <vector>

#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// A statement's tree in which equal parts have become one. A loop variable is known by its
/// *depth*: 1 for that of an outermost clause, and one more for each clause around it.
struct SharedTree {
  static constexpr std::size_t max_depth = 63;

  struct Part {
    /// One of the nodes that this part stands for.
    const Node* node;
    std::vector<std::size_t> operands{};
    /// For a variable, and for the clause that sets it.
    std::size_t depth = 0;
    /// The depths of the variables that the part reads and does not set, as bits.
    Mask free_depths = 0;
    /// Whether the part may be evaluated again while none of those variables has changed.
    bool is_repeated = false;

    /// The innermost of the free variables, or 0 if there is none.
    std::size_t deepest_read() const { return std::bit_width(free_depths >> 1U); }
  };

  /// Nothing if the loops are nested beyond max_depth. `root` has to outlive the result.
  static std::optional<SharedTree> of(const Node& root);

  /// Each part comes after its operands, so the root is the last.
  std::vector<Part> parts;
};

}  // namespace tfvs::statement
