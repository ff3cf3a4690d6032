#pragma once

// The typed syntax tree: what a statement means, with nothing of how to compute it.

#include <memory>
#include <vector>

#include "tfvs/enumerate/family.hpp"
#include "tfvs/statement/invariants/table.hpp"
#include "tfvs/statement/syntax/text.hpp"
#include "tfvs/statement/types/op.hpp"

namespace tfvs::statement {

/// What a value can depend on.
enum class Reads { nothing, order, anything };

struct Node;
using Tree = std::shared_ptr<const Node>;

struct Node {
  Op op;
  Type type;
  Span span;
  std::vector<Tree> operands{};
  /// The value of a constant. A truth is 0 or 1.
  Number number{};
  /// For a variable, and the clause that sets it: a number that no other variable has.
  std::size_t slot = 0;
  const Invariant* invariant = nullptr;
  std::shared_ptr<const enumerate::Family> family{};
  /// Whether this is a use of a definition with arguments. The text of its operands then speaks of
  /// parameters, and would mean nothing beside the statement.
  bool has_arguments = false;

  // make_tree() sets the remaining members from the operation and its operands.
  Reads reads = Reads::nothing;
  /// Whether the node may have no value on some tournament.
  bool partial = false;
  /// Rough nanoseconds on ten vertices.
  double cost = 0;
  /// The number of nodes in this tree, with a shared node counted at each use.
  std::size_t size = 1;
  /// How deep evaluation recurses.
  std::size_t height = 1;

  const Node& operator[](std::size_t i) const { return *operands[i]; }
};

/// Completes a node from its operands, and does arithmetic on constants at once.
Tree make_tree(Node node);

/// The result of an arithmetic operation. An operation with one operand ignores `b`. Throws
/// NoValue.
Number calculate(Op op, const Number& a, const Number& b);

/// Whether Invariant::at_most can decide that `number` is at most `bound`.
inline bool has_quick_bound(const Node& number, const Node& bound) {
  return number.op == Op::invariant && number.invariant->at_most != nullptr &&
         number.operands.empty() && bound.op == Op::constant && bound.number.is_small_whole();
}

}  // namespace tfvs::statement
