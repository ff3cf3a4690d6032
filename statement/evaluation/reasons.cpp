// Why a statement came out as it did. This follows the path that evaluation took.

#include <algorithm>

#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs::statement {
namespace {

void add(Reasons& reasons, std::string text, const Value& value, Type type) {
  Reason reason{std::move(text), text_of(value), type};
  if (std::ranges::count(reasons, reason) == 0) reasons.push_back(std::move(reason));
}

// The rest either say nothing new, or would need their operands to be understood.
bool is_worth_showing(const Node& node) {
  if (node.reads == Reads::nothing || node.span.end == 0) return false;
  if (node.type == Type::truth) {
    return node.op == Op::invariant || node.op == Op::beats;
  }
  return node.op != Op::variable && node.op != Op::indicator && node.op != Op::everyone;
}

}  // namespace

Reasons Evaluator::reasons_for(const Statement& statement) {
  source_ = statement.source.get();
  Reasons reasons;
  explain(statement.node(), reasons);
  return reasons;
}

void Evaluator::explain(const Node& node, Reasons& reasons) {
  if (node.has_arguments) return add(reasons, source_->at(node.span), value(node), node.type);
  if (node.op == Op::all || node.op == Op::any) return explain_loop(node, reasons);
  if (node.op == Op::choice) {
    explain(node[0], reasons);
    explain(node[truth(node[0]) ? 1 : 2], reasons);
  } else if (node.op == Op::conjunction || node.op == Op::disjunction) {
    const auto decisive = std::ranges::find_if(node.operands, [&](const Tree& operand) {
      return truth(*operand) == (node.op == Op::disjunction);
    });
    if (decisive != node.operands.end()) return explain(**decisive, reasons);
    for (const Tree& operand : node.operands) explain(*operand, reasons);
  } else if (node.op < Op::all) {
    for (const Tree& operand : node.operands) explain(*operand, reasons);
  }
  if (node.op == Op::free_of) {
    const std::optional<Mask> copy =
        node.family->find_copy(digraph(), set(node[0]), cache_.counter());
    add(reasons, "copy for " + source_->at(node.span), copy.value_or(0), Type::set);
  } else if (is_worth_showing(node)) {
    add(reasons, source_->at(node.span), value(node), node.type);
  }
}

void Evaluator::explain_loop(const Node& loop, Reasons& reasons) {
  const Node& element = *loop.operands.back();
  const bool ran_through = run_loop(loop, 0, [&] {
    if (truth(element) != (loop.op == Op::any)) return true;
    for (const Tree& clause : loop.operands) {
      if (!sets_variable(clause->op)) continue;
      const Slot setting = slots_[clause->slot];
      add(reasons, source_->at(clause->span),
          clause->type == Type::set ? Value(static_cast<Mask>(setting)) : Value(Number(setting)),
          clause->type);
    }
    explain(element, reasons);
    return false;
  });
  if (!ran_through) return;
  for (const Tree& range : loop[0].operands) explain(*range, reasons);
  add(reasons, source_->at(loop.span), loop.op == Op::all, Type::truth);
}

}  // namespace tfvs::statement
