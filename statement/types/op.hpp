#pragma once

// The operations of the typed tree.
//
// No switch over Op has a `default`, and the build warns of a missing case. A switch names each
// operation that it deals with, and passes over the others by the lists below, as in
// `case TFVS_SET_OPS:`. So add a new operation to the enum, beside its like, and to the one list
// for its kind. The compiler then points to each switch that has to handle it.

#include <stdexcept>
#include <string>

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

#define TFVS_ANY_TYPE_OPS \
  Op::constant: case Op::variable: case Op::invariant: case Op::choice

#define TFVS_TRUTH_OPS \
  Op::negation: case Op::conjunction: case Op::disjunction: case Op::equal: case Op::less: \
  case Op::at_most: case Op::member: case Op::beats: case Op::free_of: case Op::all: case Op::any

// These make a number from other numbers. calculate() says what each of them means.
#define TFVS_ARITHMETIC_OPS \
  Op::add: case Op::subtract: case Op::multiply: case Op::divide: case Op::floor_divide: \
  case Op::remainder: case Op::power: case Op::negative: case Op::absolute: case Op::floor: \
  case Op::ceiling: case Op::least: case Op::greatest

// These make a number from a truth, a set or a loop.
#define TFVS_COUNTING_OPS \
  Op::indicator: case Op::size: case Op::copies: case Op::sum: case Op::minimum: case Op::maximum

#define TFVS_SET_OPS \
  Op::everyone: case Op::listed: case Op::unite: case Op::intersect: case Op::difference: \
  case Op::symmetric_difference: case Op::out: case Op::into: case Op::layer: case Op::gather

#define TFVS_CLAUSE_OPS \
  Op::each_vertex: case Op::each_subset: case Op::each_number: case Op::only_if

// The remaining lists are unions of those above. The first three leave out the operations of any
// type, for which each back end has its own cases.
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

/// Throws std::logic_error, for an operation that the type checker never puts in this place.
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
