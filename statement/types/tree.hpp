#pragma once

// The typed syntax tree of a statement. It says what the statement means, and not how to compute
// it.

#include <memory>
#include <vector>

#include "tfvs/enumerate/family.hpp"
#include "tfvs/statement/invariants/table.hpp"
#include "tfvs/statement/syntax/text.hpp"
#include "tfvs/statement/types/op.hpp"

namespace tfvs::statement {

/// What the value of an expression can depend on: nothing, only the digraph's number of vertices,
/// or anything.
enum class Reads { nothing, order, anything };

struct Node;
using Tree = std::shared_ptr<const Node>;

struct Node {
  Op op;
  Type type;
  Span span;
  std::vector<Tree> operands{};
  /// The node's value, if its operation is Op::constant. False is stored as 0, and true as 1.
  Number number{};
  /// Identifies a loop variable. The `for` clause that sets the variable and the nodes that read it
  /// have the same number here, and no other variable has that number.
  std::size_t slot = 0;
  const Invariant* invariant = nullptr;
  std::shared_ptr<const enumerate::Family> family{};
  /// Whether this node of a syntax tree is the body of a user-defined function with parameters,
  /// inlined at a call. A message that explains why a statement is true or false shows such a call
  /// as a whole, since the text of its subexpressions names parameters and not arguments.
  bool has_arguments = false;

  /// What the value of this expression can depend on. make_tree() fills in this member.
  Reads reads = Reads::nothing;
  /// Whether the expression may be undefined on some digraph, as a division by zero is.
  bool partial = false;
  /// Roughly how many nanoseconds evaluating the expression takes on ten vertices.
  double cost = 0;
  /// The number of nodes in this tree, with a shared node counted at each use.
  std::size_t size = 1;
  /// How deeply the evaluation of this expression recurses. This is the height of its tree, with
  /// extra levels for the `for` and `if` clauses of loops.
  std::size_t height = 1;

  const Node& operator[](std::size_t i) const { return *operands[i]; }
};

/// Turns `node` into a tree, and fills in the members that follow from its operands, such as `cost`
/// and `size`. Arithmetic on constants is replaced by its result.
Tree make_tree(Node node);

/// Applies the arithmetic operation `op` to `a` and `b`. An operation with one operand ignores `b`.
/// Throws NoValue if the result is undefined or too large.
Number calculate(Op op, const Number& a, const Number& b);

/// Whether the comparison `number <= bound` can be decided by Invariant::at_most, which is quicker
/// than computing `number`. For that, `number` must be an invariant of the whole digraph that
/// provides `at_most`, and `bound` must be a small integer constant.
inline bool has_quick_bound(const Node& number, const Node& bound) {
  return number.op == Op::invariant && number.invariant->at_most != nullptr &&
         number.operands.empty() && bound.op == Op::constant && bound.number.is_small_whole();
}

}  // namespace tfvs::statement
