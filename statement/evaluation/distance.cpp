// How far a digraph is from making a statement true. A bare "false" would leave annealing to
// wander, so this measures by how much comparisons fail and how many cases of a loop do.

#include <algorithm>
#include <cmath>
#include <limits>

#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs::statement {
namespace {

// Counts of obstacles range widely, and each halving is about equally hard.
double distance_for(std::uint64_t obstacles) {
  return std::log2(1 + static_cast<double>(obstacles));
}

bool is_invariant_of_whole(const Node& node) {
  return node.op == Op::invariant && node.operands.empty();
}

}  // namespace

double Evaluator::distance_from(const std::vector<Statement>& statements) {
  double sum = 0;
  for (const Statement& statement : statements) {
    source_ = statement.source.get();
    sum += sum > 0 && statement.node().partial ? 1 : distance(statement.node(), true);
  }
  return sum;
}

double Evaluator::distance(const Node& node, bool wanted) {
  if (node.op == Op::negation) return distance(node[0], !wanted);
  if (node.op == Op::conjunction || node.op == Op::disjunction || is_loop(node.op))
    return distance_of_parts(node, wanted);
  const bool is_comparison = node.op == Op::equal || node.op == Op::less || node.op == Op::at_most;
  if (is_comparison && node[0].type == Type::number && node.op != Op::equal) {
    return wanted ? distance_of_bound(node[0], node[1], node.op == Op::less)
                  : distance_of_bound(node[1], node[0], node.op != Op::less);
  }
  if (truth(node) == wanted) return 0;
  if (!wanted) return 1;
  if (node.op == Op::free_of)
    return distance_for(node.family->count_copies(digraph(), set(node[0]), cache_.counter()));
  if (!is_comparison || node[0].type == Type::vertex) return 1;
  if (node[0].type == Type::number)
    return distance_of_bound(node[0], node[1], false) + distance_of_bound(node[1], node[0], false);
  const Mask a = set(node[0]);
  const Mask b = set(node[1]);
  return static_cast<double>(
      std::max<std::size_t>(1, size_of(node.op == Op::equal ? a ^ b : a & ~b)));
}

// Where every part has to come out as wanted, their distances add up. Otherwise the nearest counts.
double Evaluator::distance_of_parts(const Node& node, bool wanted) {
  const bool needs_all = (node.op == Op::conjunction || node.op == Op::all) == wanted;
  std::optional<double> total;
  const auto take = [&](double part) {
    total = !total ? part : needs_all ? *total + part : std::min(*total, part);
    return needs_all || *total > 0;
  };
  if (is_loop(node.op)) {
    run_loop(node, 0,
             [&] { return take(distance(*node.operands.back(), wanted)) || node.partial; });
  } else {
    for (const Tree& operand : node.operands) {
      // Evaluation would have ended before this operand, so it need not have a value.
      const bool is_guarded = needs_all && total > 0 && operand->partial;
      if (!take(is_guarded ? 1 : distance(*operand, wanted))) break;
    }
  }
  return total.value_or(needs_all ? 0 : 1);
}

double Evaluator::distance_of_bound(const Node& low, const Node& high, bool strictly) {
  const auto obstacles = [&](const Node& one, const Node& bound,
                             bool is_upper) -> std::optional<double> {
    if (!is_invariant_of_whole(one) || bound.reads == Reads::anything) return std::nullopt;
    const Invariant& row = *one.invariant;
    const auto count = [&](const auto& functions, const auto& graph) -> std::optional<double> {
      const auto function =
          is_upper ? functions.obstacles_from_above : functions.obstacles_from_below;
      if (function == nullptr || graph.order() > row.max_order) return std::nullopt;
      const long k = number(bound).whole().value_or(-2) + (!strictly ? 0 : is_upper ? -1 : 1);
      if (k < 1 || std::cmp_greater(k, graph.order())) return std::nullopt;
      return distance_for(function(graph, static_cast<std::size_t>(k), cache_.workspace()));
    };
    return cache_.tournament() ? count(row, *cache_.tournament())
                               : count(row.on_digraphs, digraph());
  };
  if (const auto found = obstacles(low, high, true)) return *found;
  if (const auto found = obstacles(high, low, false)) return *found;
  const Number a = number(low);
  const Number b = number(high);
  if (strictly ? a < b : a <= b) return 0;
  return 0.5 + std::log2(1 + std::min((a - b).roughly(), std::numeric_limits<double>::max()));
}

}  // namespace tfvs::statement
