#include "tfvs/statement/types/tree.hpp"

#include <algorithm>

namespace tfvs::statement {
namespace {

bool is_whole_from(const Node& node, std::int64_t least, std::int64_t most = INT64_MAX) {
  if (node.op != Op::constant) return false;
  const auto whole = node.number.whole();
  return whole && *whole >= least && *whole <= most;
}

// Whether it is surely a whole number of modest size.
bool is_plain_count(const Node& node) {
  if (node.op == Op::add || node.op == Op::subtract)
    return is_plain_count(node[0]) && is_plain_count(node[1]);
  return node.op == Op::size || is_whole_from(node, -1000, 1000) ||
         (node.op == Op::invariant && node.invariant->measures == Measures::order);
}

// Apart from what its operands do.
bool may_lack_value(const Node& node) {
  switch (node.op) {
    case Op::divide:
    case Op::floor_divide:
    case Op::remainder:
      return node[1].op != Op::constant || node[1].number == 0;
    case Op::power:
      return !is_whole_from(node[1], 0, 4);
    case Op::layer:
      return !is_whole_from(node[1], 1);
    case Op::each_subset:
      return node.operands.size() == 2 && !is_whole_from(node[1], 0);
    case Op::each_number:
      return !is_plain_count(node[0]) || !is_plain_count(*node.operands.back());
    case Op::minimum:
    case Op::maximum:
      return node.operands.size() > 2 || node[0].op != Op::each_vertex ||
             node[0][0].op != Op::everyone;
    case Op::invariant:
      return node.invariant->partial || (!node.operands.empty() && node.invariant->needs_vertex);
    // These always have a value. They are named one by one, so that no new operation joins unseen.
    // clang-format off
    case Op::constant: case Op::variable: case Op::choice:
    case Op::negation: case Op::conjunction: case Op::disjunction: case Op::equal: case Op::less:
    case Op::at_most: case Op::member: case Op::beats: case Op::free_of:
    case Op::indicator: case Op::size: case Op::copies: case Op::add: case Op::subtract:
    case Op::multiply: case Op::negative: case Op::absolute: case Op::floor: case Op::ceiling:
    case Op::least: case Op::greatest:
    case Op::everyone: case Op::listed: case Op::unite: case Op::intersect: case Op::difference:
    case Op::symmetric_difference: case Op::out: case Op::into:
    case Op::all: case Op::any: case Op::sum: case Op::gather:
    case Op::each_vertex: case Op::only_if:
      // clang-format on
      return false;
  }
  throw_misplaced(node.op);
}

Reads own_reads(const Node& node) {
  if (node.op == Op::invariant)
    return node.invariant->measures == Measures::order ? Reads::order : Reads::anything;
  return node.op == Op::variable || node.op == Op::everyone ? Reads::anything : Reads::nothing;
}

double cost_of(const Node& node) {
  double cost = node.family ? 1000 : 3;
  if (node.op == Op::invariant) cost += static_cast<double>(node.invariant->cost);
  double repeats = 1;
  for (const Tree& operand : node.operands) {
    cost += repeats * operand->cost;
    if (operand->op == Op::each_vertex || operand->op == Op::each_number) repeats *= 8;
    if (operand->op == Op::each_subset) repeats *= 64;
  }
  return cost;
}

}  // namespace

Number calculate(Op op, const Number& a, const Number& b) {
  switch (op) {
    case Op::add:
      return a + b;
    case Op::subtract:
      return a - b;
    case Op::multiply:
      return a * b;
    case Op::divide:
      return a / b;
    case Op::floor_divide:
      return floor(a / b);
    case Op::remainder:
      return a - b * floor(a / b);
    case Op::power:
      return power(a, b);
    case Op::negative:
      return -a;
    case Op::absolute:
      return std::max(a, -a);
    case Op::floor:
      return floor(a);
    case Op::ceiling:
      return -floor(-a);
    case Op::least:
      return std::min(a, b);
    case Op::greatest:
      return std::max(a, b);
    case TFVS_NON_ARITHMETIC_OPS:
      break;
  }
  throw_misplaced(op);
}

Tree make_tree(Node node) {
  node.reads = own_reads(node);
  node.partial = may_lack_value(node);
  node.cost = cost_of(node);
  node.size = node.height = 1;
  const std::size_t clauses = is_loop(node.op) ? node.operands.size() : 0;
  for (const Tree& operand : node.operands) {
    node.reads = std::max(node.reads, operand->reads);
    node.partial |= operand->partial;
    node.size += operand->size;
    node.height = std::max(node.height, 1 + clauses + operand->height);
  }
  const auto is_constant = [](const Tree& operand) { return operand->op == Op::constant; };
  if (is_arithmetic(node.op) && std::ranges::all_of(node.operands, is_constant)) {
    try {
      Number value = node[0].number;
      for (std::size_t i = node.operands.size() == 1 ? 0 : 1; i < node.operands.size(); ++i) {
        value = calculate(node.op, value, node[i].number);
      }
      return make_tree({Op::constant, Type::number, node.span, {}, value});
    } catch (const NoValue&) {
      // As in Python, that is an error only if evaluation gets there.
      node.partial = true;
    }
  }
  return std::make_shared<const Node>(std::move(node));
}

}  // namespace tfvs::statement
