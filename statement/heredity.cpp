// Compares each part of a condition on a digraph with the same part on a subdigraph, for loop
// variables that lie inside the subdigraph. False counts as less than true.

#include "tfvs/statement/heredity.hpp"

#include <algorithm>

namespace tfvs::statement {
namespace {

// How a value can change as vertices are deleted. For a set, to rise is to gain a member, and to
// fall is to lose one that was not deleted. A loop's clause counts as the set of its settings.
struct Trend {
  bool never_rises = false;
  bool never_falls = false;
  // False for a set that may hold a deleted vertex.
  bool is_inside = true;

  bool is_fixed() const { return never_rises && never_falls && is_inside; }
  Trend reversed() const { return {never_falls, never_rises}; }
};

using Trends = std::vector<Trend>;

constexpr Trend fixed_value{true, true, true};
constexpr Trend unknown_trend{false, false, false};

Trend joined(const Trend& a, const Trend& b) {
  return {a.never_rises && b.never_rises, a.never_falls && b.never_falls,
          a.is_inside && b.is_inside};
}

Trend all_joined(const Trends& trends, std::size_t first, std::size_t end) {
  Trend all = fixed_value;
  for (std::size_t i = first; i < end; ++i) all = joined(all, trends[i]);
  return all;
}

bool is_never_negative(const Node& number) {
  if (number.op == Op::sum) return is_never_negative(*number.operands.back());
  return number.op == Op::constant ? number.number >= 0
                                   : number.op == Op::invariant || number.op == Op::size ||
                                         number.op == Op::copies || number.op == Op::indicator;
}

Trend scaled(const Trend& trend, const Node& factor) {
  if (factor.op != Op::constant) return unknown_trend;
  return factor.number > 0 ? trend : trend.reversed();
}

// Of a <= b, for numbers and for sets.
Trend at_most(const Trend& a, const Trend& b) {
  return {a.never_falls && a.is_inside && b.never_rises, a.never_rises && b.never_falls};
}

Trend comparison_trend(const Node& node, const Trends& of) {
  const Type type = node[0].type;
  if (type == Type::vertex || (type == Type::set && node.op == Op::less)) return unknown_trend;
  if (node.op != Op::equal) return at_most(of[0], of[1]);
  for (std::size_t side = 0; side < 2 && type == Type::number; ++side) {
    const Node& other = node[1 - side];
    if (is_never_negative(node[side]) && other.op == Op::constant && other.number == 0)
      return at_most(of[side], fixed_value);
  }
  return joined(at_most(of[0], of[1]), at_most(of[1], of[0]));
}

// For a value that can only grow with more settings, or with a larger element.
Trend growing_with(const Trend& clauses, const Trend& element) {
  return {clauses.never_rises && element.never_rises, clauses.is_fixed() && element.never_falls};
}

Trend gathered_trend(const Node& loop, const Trend& clauses, const Trend& element) {
  if (!element.is_fixed()) return unknown_trend;
  // With a second variable, a member could be lost together with another vertex.
  const auto is_test = [](const Tree& clause) { return clause->op == Op::only_if; };
  const bool selects = loop[0].op == Op::each_vertex && loop.operands.back()->op == Op::variable &&
                       loop.operands.back()->slot == loop[0].slot &&
                       std::all_of(loop.operands.begin() + 1, loop.operands.end() - 1, is_test);
  return {clauses.never_rises, selects && clauses.never_falls, selects && clauses.is_inside};
}

Trend loop_trend(const Node& loop, const Trends& of) {
  const Trend clauses = all_joined(of, 0, of.size() - 1);
  if (loop.op == Op::gather) return gathered_trend(loop, clauses, of.back());
  if (loop.op == Op::all || loop.op == Op::minimum)
    return growing_with(clauses, of.back().reversed()).reversed();
  if (loop.op == Op::sum && !clauses.is_fixed() && !is_never_negative(loop)) return unknown_trend;
  return growing_with(clauses, of.back());
}

Trend invariant_trend(const Node& node, const Trends& of) {
  if (!node.invariant->hereditary || (!of.empty() && !of[0].never_rises)) return unknown_trend;
  return {node.type == Type::number, node.type == Type::truth};
}

// Whether the node reads more of the digraph than the arcs among its operands.
bool looks_outside(const Node& node) {
  return node.op == Op::out || node.op == Op::into || node.op == Op::layer ||
         (node.op == Op::invariant && node.operands.empty());
}

Trend trend_by_operation(const Node& node, const Trends& of) {
  switch (node.op) {
    case Op::invariant:
      return invariant_trend(node, of);
    case Op::choice:
      return of[0].is_fixed() ? joined(of[1], of[2]) : unknown_trend;
    case Op::conjunction:
    case Op::disjunction:
    case Op::indicator:
    case Op::add:
    case Op::floor:
    case Op::ceiling:
    case Op::least:
    case Op::greatest:
    case Op::each_vertex:
    case Op::only_if:
      return all_joined(of, 0, of.size());
    case Op::negation:
    case Op::negative:
      return of[0].reversed();
    case Op::subtract:
      return joined(of[0], of[1].reversed());
    case Op::multiply:
      return node[0].op == Op::constant ? scaled(of[1], node[0]) : scaled(of[0], node[1]);
    case Op::divide:
    case Op::floor_divide:
      return scaled(of[0], node[1]);
    case Op::equal:
    case Op::less:
    case Op::at_most:
      return comparison_trend(node, of);
    case Op::member:
      return of[0].is_fixed() ? Trend{of[1].never_rises, of[1].never_falls} : unknown_trend;
    case Op::free_of:
      return {false, of[0].never_rises};
    case Op::copies:
      return {of[0].never_rises, false};
    case Op::size:
      return {of[0].never_rises, of[0].never_falls && of[0].is_inside};
    case Op::each_subset:
      return {of[0].never_rises && all_joined(of, 1, of.size()).is_fixed(), false};
    case Op::each_number:
      return {of.back().never_rises && (of.size() == 1 || of[0].never_falls), false};
    case Op::out:
    case Op::into:
      return of[0].is_fixed() ? Trend{true, true, false} : unknown_trend;
    case Op::unite:
      return joined(of[0], of[1]);
    case Op::intersect:
      return {of[0].never_rises && of[1].never_rises, of[0].never_falls && of[1].never_falls,
              of[0].is_inside || of[1].is_inside};
    case Op::difference:
      return joined(of[0], of[1].reversed());
    case Op::symmetric_difference:
      return joined(joined(of[0], of[1].reversed()), joined(of[1], of[0].reversed()));
    case Op::all:
    case Op::any:
    case Op::sum:
    case Op::minimum:
    case Op::maximum:
    case Op::gather:
      return loop_trend(node, of);
    case Op::beats:
    case Op::remainder:
    case Op::power:
    case Op::absolute:
    case Op::listed:
    case Op::layer:
      return unknown_trend;
    // trend_of() has dealt with these, which have no operands.
    case Op::constant:
    case Op::variable:
    case Op::everyone:
      break;
  }
  throw_misplaced(node.op);
}

Trend trend_of(const Node& node) {
  if (node.op == Op::everyone) return {true, true, false};
  Trends of;
  of.reserve(node.operands.size());
  for (const Tree& operand : node.operands) of.push_back(trend_of(*operand));
  if (!looks_outside(node) && std::ranges::all_of(of, &Trend::is_fixed)) return fixed_value;
  return trend_by_operation(node, of);
}

Tree with_operands(const Node& node, std::vector<Tree> operands) {
  Node changed = node;
  changed.operands = std::move(operands);
  return make_tree(std::move(changed));
}

}  // namespace

bool is_hereditary(const Node& truth) {
  return !truth.partial && trend_of(truth).never_falls;
}

bool is_cohereditary(const Node& truth) {
  return !truth.partial && trend_of(truth).never_rises;
}

Tree hereditary_consequence(const Tree& truth) {
  std::vector<Tree> parts = truth->operands;
  for (int side = 0; side < 2 && truth->op == Op::equal && parts[0]->type != Type::vertex; ++side) {
    Tree half = make_tree({Op::at_most, Type::truth, truth->span, parts});
    if (is_hereditary(*half)) return half;
    std::swap(parts[0], parts[1]);
  }
  if (is_hereditary(*truth)) return truth;
  if (truth->op != Op::all && truth->op != Op::conjunction) return nullptr;
  for (std::size_t i = truth->op == Op::all ? parts.size() - 1 : 0; i < parts.size(); ++i)
    parts[i] = hereditary_consequence(parts[i]);
  if (truth->op == Op::all && !parts.back()) return nullptr;
  std::erase(parts, nullptr);
  if (parts.empty()) return nullptr;
  Tree weaker = with_operands(*truth, std::move(parts));
  return is_hereditary(*weaker) ? weaker : nullptr;
}

Tree with_order(const Tree& tree, std::size_t order) {
  const Node& node = *tree;
  if ((node.op == Op::size && node[0].op == Op::everyone) ||
      (node.op == Op::invariant && node.operands.empty() &&
       node.invariant->measures == Measures::order))
    return make_tree({Op::constant, Type::number, node.span, {}, order});
  std::vector<Tree> operands = node.operands;
  for (Tree& operand : operands) operand = with_order(operand, order);
  return operands == node.operands ? tree : with_operands(node, std::move(operands));
}

}  // namespace tfvs::statement
