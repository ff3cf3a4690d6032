// Each clause that sets a variable becomes one closure, which holds the loop, the conditions that
// follow the clause, and the fold.

#include "tfvs/statement/evaluation/compiled_statement.hpp"

namespace tfvs::statement {

template <class Take>
Step CompiledStatement::over_settings(const Part& clause, std::size_t work, const Take& take) {
  WorkCounter& counter = cache_.counter();
  const bool has_two = clause.operands.size() == 2;
  switch (clause.node->op) {
    case Op::each_vertex:
      return take([set = step_of(clause, 0), &counter, work](const auto& visit) {
        const auto pool = static_cast<Mask>(set());
        counter.tick(work * size_of(pool) / 2);
        for (const Vertex v : Members(pool)) {
          if (!visit(v)) return;
        }
      });
    case Op::each_number: {
      const Whole from{has_two ? code_of(clause, 0) : fraction(0), -INT32_MAX};
      const Whole to{code_of(clause, has_two ? 1 : 0), -INT32_MAX};
      return take([=, &counter](const auto& visit) {
        for (Word k = from(), end = to(); k < end && visit(k); ++k) counter.tick(work);
      });
    }
    case Op::each_subset: {
      const Whole size{has_two ? code_of(clause, 1) : fraction(0), 0};
      return take([=, set = step_of(clause, 0), &counter](const auto& visit) {
        const auto pool = static_cast<Mask>(set());
        const auto counted = [&](Mask subset) {
          counter.tick(work);
          return visit(subset);
        };
        auto k = static_cast<std::size_t>(size());
        while (all_subsets(pool, k, counted) && !has_two && k < size_of(pool)) ++k;
      });
    }
    case Op::only_if:
    case TFVS_NON_CLAUSE_OPS:
      break;
  }
  throw_misplaced(clause.node->op);
}

template <class Fold>
Step CompiledStatement::folded(const Part& part, std::size_t first, Step element, Word none,
                               Word decisive, const Fold& fold) {
  const auto clause_at = [&](std::size_t i) -> const Part& {
    return tree_.parts[part.operands[i]];
  };
  const std::size_t clauses = part.operands.size() - 1;
  Step condition = constant(1);
  std::size_t next = first + 1;
  for (; next < clauses && clause_at(next).node->op == Op::only_if; ++next) {
    const Step more = step_of(clause_at(next), 0);
    condition = next == first + 1 ? more : step([=] { return condition() != 0 ? more() : 0; });
  }
  const Step inner = next < clauses ? folded(part, next, element, none, decisive, fold) : element;
  Variable& variable = variables_[clause_at(first).depth];
  return over_settings(clause_at(first), part.node->size, [&](const auto& for_each_setting) {
    return step([=, &variable] {
      Word result = none;
      for_each_setting([&](auto setting) {
        variable = {static_cast<Word>(setting), variable.changes + 1};
        if (condition() != 0) result = fold(result, inner());
        return result != decisive;
      });
      return result;
    });
  });
}

CompiledStatement::Code CompiledStatement::loop(const Part& part) {
  if (const std::optional<Step> at_once = loop_at_once(part)) return {*at_once};
  const Node& node = *part.node;
  const Code element = code_of(part, part.operands.size() - 1);
  constexpr Word never = INT64_MIN;
  const auto least = [](Word a, Word b) { return std::min(a, b); };
  const auto greatest = [](Word a, Word b) { return std::max(a, b); };
  // Whether a missing value is met must not depend on the labelling, so then it looks at all.
  const auto unless_partial = [&](Word word) { return node.partial ? never : word; };
  if (node.op == Op::all) return {folded(part, 0, element.step, 1, unless_partial(0), least)};
  if (node.op == Op::any) return {folded(part, 0, element.step, 0, unless_partial(1), greatest)};
  if (node.op == Op::gather) {
    // No set grows beyond all 64 vertices.
    return {folded(part, 0, step([v = element.step] { return only(static_cast<Vertex>(v())); }), 0,
                   -1, std::bit_or<Word>())};
  }
  if (node.op == Op::sum) {
    return {folded(part, 0, element.step, 0, never, [](Word a, Word b) { return checked(a + b); }),
            element.denominator};
  }
  if (node.op != Op::minimum && node.op != Op::maximum) throw_misplaced(node.op);
  // A loop over nothing leaves a value that the check refuses.
  const Step extreme = node.op == Op::minimum
                           ? folded(part, 0, element.step, INT64_MAX, never, least)
                           : folded(part, 0, element.step, -INT64_MAX, never, greatest);
  return {step([extreme] { return checked(extreme()); }), element.denominator};
}

}  // namespace tfvs::statement
