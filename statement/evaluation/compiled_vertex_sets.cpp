// Many conditions on a vertex v can be decided for all v at once. Those with `out(v) & X != {}`,
// for one, are the union of into(x) over X. A loop whose conditions are all of such forms needs no
// loop.

#include "tfvs/statement/evaluation/compiled_statement.hpp"

namespace tfvs::statement {

std::optional<Step> CompiledStatement::meeting(const Part& neighbours, std::size_t set,
                                               std::size_t depth) {
  const Op op = neighbours.node->op;
  if ((op != Op::out && op != Op::into) || tree_.parts[neighbours.operands[0]].depth != depth ||
      tree_.parts[set].deepest_read() == depth)
    return std::nullopt;
  reads_out_ |= op == Op::into;
  read_layers_ = std::max<std::size_t>(read_layers_, op == Op::out ? 2 : 0);
  return step(
      [&opposite = op == Op::into ? out_ : cache_.place_of_layers(2), set = codes_[set].step] {
        Mask vertices = 0;
        for (const Vertex x : Members(static_cast<Mask>(set()))) vertices |= opposite[x];
        return vertices;
      });
}

std::optional<Step> CompiledStatement::satisfying(const Part& truth, std::size_t depth) {
  const auto operand = [&](const Part& of, std::size_t i) -> const Part& {
    return tree_.parts[of.operands[i]];
  };
  const auto complement = [&](const std::optional<Step>& set) {
    return set ? std::optional(step([set = *set] { return ~set(); })) : std::nullopt;
  };
  const bool is_negated = truth.node->op == Op::negation;
  const Part& plain = is_negated ? operand(truth, 0) : truth;
  if (plain.node->op == Op::member && operand(plain, 0).depth == depth &&
      operand(plain, 1).deepest_read() < depth)
    return is_negated ? complement(step_of(plain, 1)) : step_of(plain, 1);
  if (plain.node->op != Op::equal || operand(plain, 0).node->op != Op::intersect ||
      operand(plain, 1).node->op != Op::listed || !operand(plain, 1).operands.empty())
    return std::nullopt;
  const Part& both = operand(plain, 0);
  std::optional<Step> meet = meeting(operand(both, 0), both.operands[1], depth);
  if (!meet) meet = meeting(operand(both, 1), both.operands[0], depth);
  return is_negated ? meet : complement(meet);
}

std::optional<Step> CompiledStatement::loop_at_once(const Part& part) {
  const Op op = part.node->op;
  const Part& first = tree_.parts[part.operands.front()];
  const Part& element = tree_.parts[part.operands.back()];
  // This evaluates parts that a loop over nothing would not. If one lacks a value, run() gives up.
  if (first.node->op != Op::each_vertex) return std::nullopt;
  Step range = step_of(first, 0);
  for (std::size_t i = 1; i + 1 < part.operands.size(); ++i) {
    const Part& clause = tree_.parts[part.operands[i]];
    if (clause.node->op != Op::only_if) return std::nullopt;
    const std::optional<Step> allowed = satisfying(tree_.parts[clause.operands[0]], first.depth);
    if (!allowed) return std::nullopt;
    range = step([range, allowed = *allowed] { return range() & allowed(); });
  }
  if (op == Op::gather) return element.depth == first.depth ? std::optional(range) : std::nullopt;
  const auto good =
      op == Op::all || op == Op::any ? satisfying(element, first.depth) : std::nullopt;
  if (!good) return std::nullopt;
  return op == Op::all ? step([range, good = *good] { return (range() & ~good()) == 0; })
                       : step([range, good = *good] { return (range() & good()) != 0; });
}

}  // namespace tfvs::statement
