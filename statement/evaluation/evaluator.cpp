#include "tfvs/statement/evaluation/evaluator.hpp"

#include <fmt/format.h>

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs::statement {

// Statements mostly come by turns, so the one after the last is tried first.
void Evaluator::meet(const Tree& root) {
  for (std::size_t tried = 0; tried < met_.size(); ++tried) {
    if (++last_met_ == met_.size()) last_met_ = 0;
    if (met_[last_met_].root == root) return;
  }
  last_met_ = met_.size();
  met_.push_back({root});
}

Value Evaluator::value_of(const Statement& statement) {
  // An invariant by itself leaves nothing to compile.
  if (statement.node().op != Op::invariant) {
    if (const auto word = run_compiled(statement)) return met_[last_met_].compiled->value_of(*word);
  }
  source_ = statement.source.get();
  return value(statement.node());
}

Value Evaluator::value_of(const Statement& statement, const Bindings& bindings) {
  slots_.clear();
  for (const Binding& one : bindings) slots_.push_back(static_cast<Slot>(one.value));
  source_ = statement.source.get();
  return value(statement.node());
}

Value Evaluator::value(const Node& node) {
  if (node.type == Type::truth) return truth(node);
  if (node.type == Type::number) return number(node);
  if (node.type == Type::set) return set(node);
  return Number(vertex(node));
}

bool Evaluator::truth(const Node& node) {
  switch (node.op) {
    case Op::constant:
      return node.number != 0;
    case Op::invariant:
      return std::get<bool>(invariant(node));
    case Op::choice:
      return truth(node[truth(node[0]) ? 1 : 2]);
    case Op::negation:
      return !truth(node[0]);
    case Op::conjunction:
    case Op::disjunction: {
      const bool decisive = node.op == Op::disjunction;
      for (const Tree& operand : node.operands) {
        if (truth(*operand) == decisive) return decisive;
      }
      return !decisive;
    }
    case Op::member:
      return (only(vertex(node[0])) & set(node[1])) != 0;
    case Op::beats:
      return digraph().has_arc(vertex(node[0]), vertex(node[1]));
    case Op::free_of:
      return !node.family->find_copy(digraph(), set(node[0]), cache_.counter());
    case Op::all:
    case Op::any: {
      const bool decisive = node.op == Op::any;
      bool decided = false;
      // Whether a missing value is met must not depend on the labelling, so then it looks at all.
      run_loop(node, 0, [&] {
        decided |= truth(*node.operands.back()) == decisive;
        return !decided || node.partial;
      });
      return decided == decisive;
    }
    case Op::equal:
    case Op::less:
    case Op::at_most:
      return compare(node);
    case Op::variable:
    case TFVS_NON_TRUTH_OPS:
      break;
  }
  throw_misplaced(node.op);
}

bool Evaluator::compare(const Node& node) {
  if (node[0].type == Type::vertex) return vertex(node[0]) == vertex(node[1]);
  if (node[0].type == Type::set) {
    const Mask a = set(node[0]);
    const Mask b = set(node[1]);
    if (a == b) return node.op != Op::less;
    return node.op != Op::equal && (a & ~b) == 0;
  }
  if (node.op != Op::equal) return is_at_most(node[0], node[1], node.op == Op::less);
  const Number a = number(node[0]);
  return a == number(node[1]);
}

bool Evaluator::is_at_most(const Node& a, const Node& b, bool strictly) {
  if (shortcuts_ == Shortcuts::taken && has_quick_bound(b, a)) return !is_at_most(b, a, !strictly);
  // Above the invariant's largest order, number() reports the error with its place.
  if (shortcuts_ == Shortcuts::taken && has_quick_bound(a, b) &&
      digraph().order() <= a.invariant->max_order)
    return cache_.is_at_most(*a.invariant, b.number.whole().value_or(0) - (strictly ? 1 : 0));
  const Number left = number(a);
  return strictly ? left < number(b) : left <= number(b);
}

Number Evaluator::number(const Node& node) {
  switch (node.op) {
    case Op::constant:
      return node.number;
    case Op::variable:
      return slots_[node.slot];
    case Op::invariant:
      return std::get<Number>(invariant(node));
    case Op::choice:
      return number(node[truth(node[0]) ? 1 : 2]);
    case Op::indicator:
      return truth(node[0]) ? 1 : 0;
    case Op::copies:
      return node.family->count_copies(digraph(), set(node[0]), cache_.counter());
    case Op::size:
      return size_of(set(node[0]));
    case TFVS_ARITHMETIC_OPS:
    case Op::sum:
    case Op::minimum:
    case Op::maximum:
      try {
        return is_arithmetic(node.op) ? arithmetic(node) : fold(node);
      } catch (const NoValue& error) {
        fail(node, error.what());
      }
    case TFVS_NON_NUMBER_OPS:
      break;
  }
  throw_misplaced(node.op);
}

Number Evaluator::arithmetic(const Node& node) {
  Number result = number(node[0]);
  if (node.operands.size() == 1) return calculate(node.op, result, {});
  for (std::size_t i = 1; i < node.operands.size(); ++i) {
    result = calculate(node.op, result, number(node[i]));
  }
  if (!result.is_small_whole()) cache_.counter().tick(1000);
  return result;
}

Number Evaluator::fold(const Node& loop) {
  const Op step = loop.op == Op::sum ? Op::add : loop.op == Op::minimum ? Op::least : Op::greatest;
  std::optional<Number> result;
  run_loop(loop, 0, [&] {
    const Number element = number(*loop.operands.back());
    result = result ? calculate(step, *result, element) : element;
    return true;
  });
  if (!result && loop.op != Op::sum)
    throw NoValue("this loop runs over nothing, so it has no minimum or maximum");
  return result.value_or(0);
}

Mask Evaluator::set(const Node& node) {
  Mask members = 0;
  switch (node.op) {
    case Op::variable:
      return static_cast<Mask>(slots_[node.slot]);
    case Op::invariant:
      return std::get<Mask>(invariant(node));
    case Op::choice:
      return set(node[truth(node[0]) ? 1 : 2]);
    case Op::everyone:
      return digraph().vertices();
    case Op::out:
      return digraph().out(vertex(node[0]));
    case Op::into:
      return cache_.in(vertex(node[0]));
    case Op::layer: {
      const Vertex root = vertex(node[0]);
      return cache_.layers(static_cast<std::size_t>(whole(node[1], 1)))[root];
    }
    case Op::listed:
      for (const Tree& operand : node.operands) members |= only(vertex(*operand));
      return members;
    case Op::gather:
      run_loop(node, 0, [&] {
        members |= only(vertex(*node.operands.back()));
        return true;
      });
      return members;
    case Op::unite:
      members = set(node[0]);
      return members | set(node[1]);
    case Op::intersect:
      members = set(node[0]);
      return members & set(node[1]);
    case Op::difference:
      members = set(node[0]);
      return members & ~set(node[1]);
    case Op::symmetric_difference:
      members = set(node[0]);
      return members ^ set(node[1]);
    case Op::constant:
    case TFVS_NON_SET_OPS:
      break;
  }
  throw_misplaced(node.op);
}

Value Evaluator::invariant(const Node& node) {
  try {
    if (node.operands.empty()) return cache_.of_whole(*node.invariant);
    return cache_.of_part(*node.invariant, set(node[0]));
  } catch (const NoValue& error) {
    fail(node, error.what());
  }
}

std::int64_t Evaluator::whole(const Node& node, std::int64_t least) {
  const auto checked = [&](const Number& given) {
    if (!given.is_small_whole() || *given.whole() < least) {
      fail(node, fmt::format("this is {}, and has to be a whole number {}below 2**31", given.text(),
                             least == INT64_MIN ? "" : fmt::format("from {} and ", least)));
    }
    return *given.whole();
  };
  return node.op == Op::constant ? checked(node.number) : checked(number(node));
}

void Evaluator::fail(const Node& node, const std::string& cause) const {
  source_->fail(node.span, cause,
                fmt::format("That is on the {0} {1}, of order {2}. To go on, exclude such "
                            "{0}s with --where, or guard the value with `if` or `and`.",
                            cache_.tournament() ? "tournament" : "digraph",
                            io::to_digraph6(digraph()), digraph().order()));
}

}  // namespace tfvs::statement
