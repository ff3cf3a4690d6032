// A loop goes through every setting that it may reach on some descendant. One that it need not
// reach can keep the loop from being decided, but cannot decide it.

#include <algorithm>

#include "tfvs/statement/bounds/descendant_bounds.hpp"

namespace tfvs::statement {

template <class Visit>
bool DescendantBounds::run_loop(const Node& loop, std::size_t first, bool is_sure,
                                const Visit& visit) {
  if (has_given_up_ || work() > last_work_) return give_up<bool>();
  if (first + 1 == loop.operands.size()) return visit(is_sure);
  const Node& clause = loop[first];
  if (sets_variable(clause.op) && slots_.size() <= clause.slot) slots_.resize(clause.slot + 1);
  const auto with = [&](auto setting, bool is_reached) {
    cache_.counter().tick(8 * loop.size);
    slots_[clause.slot] = static_cast<std::int64_t>(setting);
    return run_loop(loop, first + 1, is_sure && is_reached, visit);
  };
  const bool has_two = clause.operands.size() == 2;
  switch (clause.op) {
    case Op::only_if: {
      const Holds test = truth(clause[0]);
      return test == Holds::never ||
             run_loop(loop, first + 1, is_sure && test == Holds::always, visit);
    }
    case Op::each_number: {
      const long from = has_two ? whole(clause[0], -INT32_MAX) : 0;
      for (long k = from, to = whole(*clause.operands.back(), -INT32_MAX); k < to; ++k) {
        if (!with(k, true)) return false;
      }
      return true;
    }
    case Op::each_vertex: {
      const Sets pool = set(clause[0]);
      for (const Vertex v : Members(pool.possible)) {
        if (!with(v, (pool.sure & only(v)) != 0)) return false;
      }
      return true;
    }
    case Op::each_subset: {
      const Sets pool = set(clause[0]);
      const auto with_subset = [&](Mask subset) {
        return with(subset, (subset & ~pool.sure) == 0);
      };
      if (has_two)
        return all_subsets(pool.possible, static_cast<std::size_t>(whole(clause[1], 0)),
                           with_subset);
      for (std::size_t size = 0; size <= size_of(pool.possible); ++size) {
        if (!all_subsets(pool.possible, size, with_subset)) return false;
      }
      return true;
    }
    case TFVS_NON_CLAUSE_OPS:
      break;
  }
  throw_misplaced(clause.op);
}

Holds DescendantBounds::truth_of_loop(const Node& loop) {
  const Holds decisive = loop.op == Op::any ? Holds::always : Holds::never;
  Holds result = opposite(decisive);
  run_loop(loop, 0, true, [&](bool is_sure) {
    const Holds element = truth(*loop.operands.back());
    if (element != opposite(decisive) && result != decisive)
      result = is_sure ? element : Holds::sometimes;
    return result != decisive || loop.partial;
  });
  return result;
}

Interval DescendantBounds::number_of_loop(const Node& loop) {
  const Op step = loop.op == Op::sum ? Op::add : loop.op == Op::minimum ? Op::least : Op::greatest;
  // The fold of the sure elements, and for an extreme the hull of the others.
  std::optional<Interval> of_sure;
  std::optional<Interval> of_others;
  if (loop.op == Op::sum) of_sure = Interval::at(0);
  run_loop(loop, 0, true, [&](bool is_sure) {
    const Interval element = number(*loop.operands.back());
    if (is_sure || loop.op == Op::sum) {
      const Interval term = is_sure ? element : hull(element, Interval::at(0));
      of_sure = of_sure ? calculate(step, *of_sure, term) : term;
    } else {
      of_others = hull(of_others.value_or(element), element);
    }
    return true;
  });
  if (!of_sure) return give_up<Interval>();
  return of_others ? hull(*of_sure, calculate(step, *of_sure, *of_others).value_or(Interval()))
                   : *of_sure;
}

DescendantBounds::Sets DescendantBounds::set_of_loop(const Node& loop) {
  Sets members;
  run_loop(loop, 0, true, [&](bool is_sure) {
    const Mask member = only(vertex(*loop.operands.back()));
    members = {members.sure | (is_sure ? member : 0), members.possible | member};
    return true;
  });
  return members;
}

}  // namespace tfvs::statement
