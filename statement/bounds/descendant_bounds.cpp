// The walk takes operands in the Evaluator's order, and passes over one only where the Evaluator
// surely does. So it meets every part at which a value could be missing.

#include "tfvs/statement/bounds/descendant_bounds.hpp"

#include <algorithm>

namespace tfvs::statement {
namespace {

Holds known(bool is_sure, bool is_possible) {
  return is_sure ? Holds::always : is_possible ? Holds::sometimes : Holds::never;
}

}  // namespace

Holds DescendantBounds::holds(const Node& truth) {
  has_given_up_ = false;
  to_split_ = {};
  cache_.counter().tick(10 * truth.size);
  try {
    const Holds holds = this->truth(truth);
    return has_given_up_ ? Holds::sometimes : holds;
  } catch (const NoValue&) {
    return Holds::sometimes;
  }
}

DescendantBounds::Decided DescendantBounds::decide(const Node& truth, const Extensions& among) {
  Decided decided{among.emptied(), among.emptied()};
  cases_.clear();
  decide_cases(truth, among, decided);
  return decided;
}

void DescendantBounds::decide_cases(const Node& truth, Extensions among, Decided& decided) {
  if (among.empty()) return;
  if (const Holds result = holds(truth); result != Holds::sometimes) {
    (result == Holds::always ? decided.holding : decided.failing) |= among;
    return;
  }
  const Case open = to_split_;
  if (open.invariant == nullptr) return;
  const Number least = open.values.low.value_or(0);
  Extensions at_least = open.invariant->extensions_at_most(
      ancestor(), static_cast<std::size_t>(least.whole().value_or(0)), among, cache_.workspace());
  among -= at_least;
  cases_.push_back({open.invariant, Interval::at(least)});
  decide_cases(truth, std::move(at_least), decided);
  cases_.back().values = {least + 1, open.values.high};
  decide_cases(truth, std::move(among), decided);
  cases_.pop_back();
}

Holds DescendantBounds::truth(const Node& node) {
  switch (node.op) {
    case Op::constant:
      return known(node.number != 0, false);
    case Op::invariant:
      return compare(Op::at_most, Interval::at(1), invariant(node));
    case Op::free_of:
      return compare(Op::at_most, copies(node), Interval::at(0));
    case Op::choice: {
      const Holds test = truth(node[0]);
      const Holds first = truth(node[test == Holds::never ? 2 : 1]);
      return test != Holds::sometimes || truth(node[2]) == first ? first : Holds::sometimes;
    }
    case Op::negation:
      return opposite(truth(node[0]));
    case Op::conjunction:
    case Op::disjunction: {
      const Holds decisive = known(node.op == Op::disjunction, false);
      Holds result = opposite(decisive);
      for (const Tree& operand : node.operands) {
        if (const Holds one = truth(*operand); one != opposite(decisive)) result = one;
        if (result == decisive) break;
      }
      return result;
    }
    case Op::member:
    case Op::beats: {
      const Sets members = node.op == Op::member ? set(node[1]) : into(vertex(node[1]));
      const Mask v = only(vertex(node[0]));
      return known((members.sure & v) != 0, (members.possible & v) != 0);
    }
    case Op::all:
    case Op::any:
      return truth_of_loop(node);
    case Op::equal:
    case Op::less:
    case Op::at_most:
      return comparison(node);
    case Op::variable:
    case TFVS_NON_TRUTH_OPS:
      break;
  }
  throw_misplaced(node.op);
}

Holds DescendantBounds::comparison(const Node& node) {
  if (node[0].type == Type::vertex) return known(vertex(node[0]) == vertex(node[1]), false);
  if (node[0].type == Type::number) {
    const Interval left = number(node[0]);
    return compare(node.op, left, number(node[1]));
  }
  const auto is_within = [](Sets part, Sets rest) {
    return known((part.possible & ~rest.sure) == 0, (part.sure & ~rest.possible) == 0);
  };
  const Sets a = set(node[0]);
  const Sets b = set(node[1]);
  if (node.op == Op::at_most) return is_within(a, b);
  return std::min(is_within(a, b),
                  node.op == Op::equal ? is_within(b, a) : opposite(is_within(b, a)));
}

Interval DescendantBounds::number(const Node& node) {
  switch (node.op) {
    case Op::constant:
      return Interval::at(node.number);
    case Op::variable:
      return Interval::at(slots_[node.slot]);
    case Op::invariant:
      return invariant(node);
    case Op::copies:
      return copies(node);
    case Op::choice: {
      const Holds test = truth(node[0]);
      const Interval first = number(node[test == Holds::never ? 2 : 1]);
      return test == Holds::sometimes ? hull(first, number(node[2])) : first;
    }
    case Op::indicator: {
      const Holds test = truth(node[0]);
      return {test == Holds::always ? 1 : 0, test == Holds::never ? 0 : 1};
    }
    case Op::size: {
      const Sets members = set(node[0]);
      return {size_of(members.sure), size_of(members.possible)};
    }
    case Op::sum:
    case Op::minimum:
    case Op::maximum:
      return number_of_loop(node);
    case TFVS_ARITHMETIC_OPS: {
      std::optional<Interval> result = number(node[0]);
      if (node.operands.size() == 1) result = calculate(node.op, *result, *result);
      for (std::size_t i = 1; i < node.operands.size() && result; ++i)
        result = calculate(node.op, *result, number(node[i]));
      return result ? *result : give_up<Interval>();
    }
    case TFVS_NON_NUMBER_OPS:
      break;
  }
  throw_misplaced(node.op);
}

Vertex DescendantBounds::vertex(const Node& node) {
  if (node.op == Op::variable) return static_cast<Vertex>(slots_[node.slot]);
  const Holds test = truth(node[0]);
  return test == Holds::sometimes ? give_up<Vertex>() : vertex(node[test == Holds::always ? 1 : 2]);
}

DescendantBounds::Sets DescendantBounds::set(const Node& node) {
  const auto combined = [&](const auto& combine) {
    const Sets first = set(node[0]);
    return combine(first, set(node[1]));
  };
  const auto either = [](Sets a, Sets b) { return Sets{a.sure | b.sure, a.possible | b.possible}; };
  const auto both = [](Sets a, Sets b) { return Sets{a.sure & b.sure, a.possible & b.possible}; };
  const auto without = [](Sets a, Sets b) {
    return Sets{a.sure & ~b.possible, a.possible & ~b.sure};
  };
  switch (node.op) {
    case Op::variable:
      return {static_cast<Mask>(slots_[node.slot]), static_cast<Mask>(slots_[node.slot])};
    case Op::invariant:
      return invariant_set(node);
    case Op::choice: {
      const Holds test = truth(node[0]);
      const Sets a = set(node[test == Holds::never ? 2 : 1]);
      const Sets b = test == Holds::sometimes ? set(node[2]) : a;
      return {a.sure & b.sure, a.possible | b.possible};
    }
    case Op::everyone:
      return {all_, all_};
    case Op::out:
      return out(vertex(node[0]));
    case Op::into:
      return into(vertex(node[0]));
    case Op::layer:
      return layer(node);
    case Op::listed: {
      Mask members = 0;
      for (const Tree& operand : node.operands) members |= only(vertex(*operand));
      return {members, members};
    }
    case Op::gather:
      return set_of_loop(node);
    case Op::unite:
      return combined(either);
    case Op::intersect:
      return combined(both);
    case Op::difference:
      return combined(without);
    case Op::symmetric_difference:
      return combined([&](Sets a, Sets b) { return without(either(a, b), both(a, b)); });
    case Op::constant:
    case TFVS_NON_SET_OPS:
      break;
  }
  throw_misplaced(node.op);
}

DescendantBounds::Sets DescendantBounds::out(Vertex v) const {
  const Mask beating = v < ancestor().order() ? ancestor().in(v) : 0;
  return {ancestor().out(v), all_ & ~beating & ~only(v)};
}

DescendantBounds::Sets DescendantBounds::into(Vertex v) const {
  const Sets beaten = out(v);
  return {all_ & ~beaten.possible & ~only(v), all_ & ~beaten.sure & ~only(v)};
}

// A layer is what reaches the root within k - 1 arcs, without what does so within fewer.
DescendantBounds::Sets DescendantBounds::layer(const Node& node) {
  const Mask root = only(vertex(node[0]));
  Sets nearer;
  Sets reaching{root, root};
  for (long k = std::min<long>(whole(node[1], 1), SmallTournament::max_order + 1); k > 1; --k) {
    const Sets last{reaching.sure & ~nearer.sure, reaching.possible & ~nearer.possible};
    nearer = reaching;
    cache_.counter().tick(40);
    for (const Vertex v : Members(last.sure)) reaching.sure |= into(v).sure;
    for (const Vertex v : Members(last.possible)) reaching.possible |= into(v).possible;
  }
  return {reaching.sure & ~nearer.possible, reaching.possible & ~nearer.sure};
}

long DescendantBounds::whole(const Node& node, long least) {
  const Interval values = number(node);
  const Number value = values.low.value_or(0);
  return values.is_one_number() && value.is_small_whole() && value >= least
             ? value.whole().value_or(0)
             : give_up<long>();
}

}  // namespace tfvs::statement
