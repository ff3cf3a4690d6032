#pragma once

// The operations in a statement's typed syntax tree.
//
// No switch over Op has a `default`, and the build warns of a missing case. A switch names each
// operation that it handles, and skips the others with the macros below, as in
// `case TFVS_SET_OPS:`. So add a new operation to the enum, beside the operations of its kind, and
// to the one macro for that kind. The compiler then points to each switch that has to handle it.

#include <stdexcept>
#include <string>

namespace tfvs::statement {

// clang-format off
enum class Op {
  // Operations of the statement language whose result may have any type. `choice` is
  // `a if test else b`, with its operands in the order test, a, b. `invariant` evaluates an
  // invariant such as fvs, on the vertex set that is its operand or else on the whole tournament.
  constant, variable, invariant, choice,
  // Operations that give true or false. The comparisons take two numbers or two sets, and `equal`
  // also takes two vertices.
  negation, conjunction, disjunction, equal, less, at_most, member, beats, free_of,
  // Operations that give a number. `indicator` turns false into 0 and true into 1.
  indicator, size, copies, add, subtract, multiply, divide, floor_divide, remainder, power,
  negative, absolute, floor, ceiling, least, greatest,
  // Operations that give a set of vertices.
  everyone, listed, unite, intersect, difference, symmetric_difference, out, into, layer,
  // Loops, such as `all(x for v in S)`. The operands are the `for` and `if` clauses, and then the
  // element x. `gather` collects the elements into a set.
  all, any, sum, minimum, maximum, gather,
  // The clauses of a loop such as `all(x for v in S if test)`. The `each_` operations are `for`
  // clauses, which set a variable, and `only_if` is an `if` clause.
  each_vertex, each_subset, each_number, only_if,
};

#define TFVS_ANY_TYPE_OPS \
  Op::constant: case Op::variable: case Op::invariant: case Op::choice

#define TFVS_TRUTH_OPS \
  Op::negation: case Op::conjunction: case Op::disjunction: case Op::equal: case Op::less: \
  case Op::at_most: case Op::member: case Op::beats: case Op::free_of: case Op::all: case Op::any

// The case labels of the operations that make a number from other numbers. calculate() defines what
// each operation means.
#define TFVS_ARITHMETIC_OPS \
  Op::add: case Op::subtract: case Op::multiply: case Op::divide: case Op::floor_divide: \
  case Op::remainder: case Op::power: case Op::negative: case Op::absolute: case Op::floor: \
  case Op::ceiling: case Op::least: case Op::greatest

// For a switch over Op, `case TFVS_COUNTING_OPS:` matches every operation that makes a number from
// a Boolean, a set or a loop.
#define TFVS_COUNTING_OPS \
  Op::indicator: case Op::size: case Op::copies: case Op::sum: case Op::minimum: case Op::maximum

#define TFVS_SET_OPS \
  Op::everyone: case Op::listed: case Op::unite: case Op::intersect: case Op::difference: \
  case Op::symmetric_difference: case Op::out: case Op::into: case Op::layer: case Op::gather

#define TFVS_CLAUSE_OPS \
  Op::each_vertex: case Op::each_subset: case Op::each_number: case Op::only_if

// For a switch over Op, `case TFVS_NON_X_OPS:` matches the operations that are not in TFVS_X_OPS.
// The macros for TRUTH, NUMBER and SET also omit the operations whose result may have any type
// (TFVS_ANY_TYPE_OPS), because a switch over one result type has to handle those itself.
#define TFVS_NON_TRUTH_OPS \
  TFVS_ARITHMETIC_OPS: case TFVS_COUNTING_OPS: case TFVS_SET_OPS: case TFVS_CLAUSE_OPS
#define TFVS_NON_NUMBER_OPS \
  TFVS_TRUTH_OPS: case TFVS_SET_OPS: case TFVS_CLAUSE_OPS
#define TFVS_NON_SET_OPS \
  TFVS_TRUTH_OPS: case TFVS_ARITHMETIC_OPS: case TFVS_COUNTING_OPS: case TFVS_CLAUSE_OPS
#define TFVS_NON_ARITHMETIC_OPS \
  TFVS_ANY_TYPE_OPS: case TFVS_COUNTING_OPS: case TFVS_NON_NUMBER_OPS
#define TFVS_NON_CLAUSE_OPS \
  TFVS_ANY_TYPE_OPS: case TFVS_TRUTH_OPS: case TFVS_ARITHMETIC_OPS: case TFVS_COUNTING_OPS: \
  case TFVS_SET_OPS
// clang-format on

/// Throws std::logic_error. A switch over Op calls this for an operation that cannot occur there in
/// a statement that has passed the type check.
[[noreturn, gnu::cold, gnu::noinline]] inline void throw_misplaced(Op op) {
  throw std::logic_error("operation " + std::to_string(static_cast<int>(op)) +
                         " cannot stand in this place of a statement");
}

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
