#pragma once

#include <optional>
#include <vector>

#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// A statement's syntax tree in which equal subexpressions are merged into one Part. A loop
/// variable is identified by its *depth*, which is 1 for an outermost `for` clause, and one more
/// for each `for` clause around it.
struct SharedTree {
  static constexpr std::size_t max_depth = 63;

  struct Part {
    /// This subexpression's node in the syntax tree. If the subexpression occurs several times in
    /// the statement, this is one of its occurrences.
    const Node* node;
    std::vector<std::size_t> operands{};
    /// If this subexpression is a loop variable or the `for` clause that sets one, this is the
    /// nesting depth of that clause, from 1 for an outermost clause. Otherwise it is 0.
    std::size_t depth = 0;
    /// The free loop variables of this subexpression. Bit d is set if the subexpression reads the
    /// variable of an enclosing `for` clause at the nesting depth d.
    Mask free_depths = 0;
    /// Whether this subexpression may be evaluated again while the loop variables that it reads are
    /// unchanged, so that remembering its value can save work.
    bool is_repeated = false;

    /// Returns the nesting depth, from 1, of the innermost enclosing `for` clause whose variable
    /// this subexpression reads. Returns 0 if it reads no such variable.
    std::size_t deepest_read() const {
      return static_cast<std::size_t>(std::bit_width(free_depths >> 1U));
    }
  };

  /// Merges the equal subexpressions of `root`. Returns nothing if loops are nested deeper than
  /// max_depth. `root` has to outlive the result.
  static std::optional<SharedTree> of(const Node& root);

  /// The distinct subexpressions. Each comes after its operands, so the whole statement is the
  /// last.
  std::vector<Part> parts;
};

}  // namespace tfvs::statement
