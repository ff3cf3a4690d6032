#pragma once

// The operations of the typed tree.

namespace tfvs::statement {

// clang-format off
enum class Op {
  // Of any type. `choice` has a test and two values, and `invariant` a set or no operand.
  constant, variable, invariant, choice,
  // Truths. The comparisons take two numbers, two sets or, for `equal`, two vertices.
  negation, conjunction, disjunction, equal, less, at_most, member, beats, free_of,
  // Numbers. `indicator` makes a truth 0 or 1.
  indicator, size, copies, add, subtract, multiply, divide, floor_divide, remainder, power,
  negative, absolute, floor, ceiling, least, greatest,
  // Sets.
  everyone, listed, unite, intersect, difference, symmetric_difference, out, into, layer,
  // Loops: clauses, and then the element.
  all, any, sum, minimum, maximum, gather,
  // Clauses. The first three set their variable.
  each_vertex, each_subset, each_number, only_if,
};
// clang-format on

inline bool is_loop(Op op) {
  return op >= Op::all && op <= Op::gather;
}

inline bool sets_variable(Op op) {
  return op >= Op::each_vertex && op != Op::only_if;
}

inline bool is_arithmetic(Op op) {
  return op >= Op::add && op <= Op::greatest;
}

}  // namespace tfvs::statement
