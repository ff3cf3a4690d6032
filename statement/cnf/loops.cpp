// A loop is written out: its variables take every setting that some digraph might give them, each
// with the literal that says whether this digraph does.

#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/cnf/encoder.hpp"

namespace tfvs::statement {

int Encoder::quantified(const Node& loop) {
  const int sign = loop.op == Op::any ? 1 : -1;
  std::vector<int> decisive;
  run_loop(loop, 0, Formula::truth, [&](int is_visited) {
    decisive.push_back(formula_.all_of({is_visited, sign * truth(*loop.operands.back())}));
  });
  return sign * formula_.any_of(std::move(decisive));
}

void Encoder::run_loop(const Node& loop, std::size_t first, int is_visited, const Visit& visit) {
  if (first + 1 == loop.operands.size()) return visit(is_visited);
  const Node& clause = loop[first];
  const auto go_on_if = [&](int condition) {
    // Even settings that leave no clause count, or a loop over all sets would never be refused.
    formula_.grow(1);
    if (condition == -Formula::truth) return;
    path_.push_back(condition);
    run_loop(loop, first + 1, formula_.all_of({is_visited, condition}), visit);
    path_.pop_back();
  };
  const auto with = [&](auto setting, int condition) {
    slots_[clause.slot] = static_cast<std::int64_t>(setting);
    go_on_if(condition);
  };
  switch (clause.op) {
    case Op::only_if:
      return go_on_if(truth(clause[0]));
    case Op::each_number: {
      constexpr std::int64_t any = -(std::int64_t{1} << 31U) + 1;
      const SymbolicNumber from =
          clause.operands.size() == 2 ? whole(clause[0], any) : SymbolicNumber();
      const SymbolicNumber to = whole(*clause.operands.back(), any);
      for (long k = from.values().front().whole().value_or(0); k < to.values().back(); ++k)
        with(k, formula_.all_of({-from.above(k), to.above(k)}));
      return;
    }
    case Op::each_vertex: {
      const SymbolicSet range = set(clause[0]);
      Mask pool = possible_members(range);
      // The i-th vertex of a witness is either an earlier one, or may be labelled i.
      if (&loop == fixed_loop_ && first < fixed_) pool &= lowest_bits<Mask>(first + 1);
      for (const Vertex v : Members(pool)) with(only(v), range[v]);
      return;
    }
    case Op::each_subset: {
      const SymbolicSet range = set(clause[0]);
      const Mask pool = possible_members(range);
      const auto wanted =
          clause.operands.size() == 2 ? std::optional(whole(clause[1], 0)) : std::nullopt;
      for (std::size_t size = 0; size <= size_of(pool); ++size) {
        const int has_size = wanted ? is_equal(formula_, *wanted, Number(size)) : Formula::truth;
        if (has_size == -Formula::truth) continue;
        formula_.require_room(count_subsets(size_of(pool), size));
        for_each_subset(pool, size, [&](Mask subset) {
          with(subset, formula_.all_of({has_size, formula_.all_of(memberships(subset, range))}));
        });
      }
      return;
    }
    case TFVS_NON_CLAUSE_OPS:
      break;
  }
  throw_misplaced(clause.op);
}

}  // namespace tfvs::statement
