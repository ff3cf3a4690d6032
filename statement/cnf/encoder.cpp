// Truths and sets. Numbers and loops have files of their own.

#include "tfvs/statement/cnf/encoder.hpp"

#include "tfvs/statement/circuit/copies.hpp"

namespace tfvs::statement {

std::optional<Statement> part_without_encoding(const Statement& statement, DigraphClass kind,
                                               std::size_t order) {
  const Node& node = statement.node();
  if (node.op == Op::invariant &&
      (!node.invariant->has_encoding(kind) || order > node.invariant->max_order))
    return statement;
  for (const Tree& operand : node.operands) {
    if (auto part = part_without_encoding(statement.part(operand), kind, order)) return part;
  }
  return std::nullopt;
}

void Encoder::assume(const Statement& condition) {
  assume(condition.node(), true);
}

void Encoder::assume(const Node& node, bool value) {
  if (node.op == Op::negation) return assume(node[0], !value);
  if (node.op == (value ? Op::conjunction : Op::disjunction)) {
    for (const Tree& operand : node.operands) assume(*operand, value);
    return;
  }
  if (meets_conditions() == -Formula::truth) return;
  // A missing value at any vertex has to be met, so such a loop is not cut down.
  if (may_fix_ && fixed_ == 0 && node.op == (value ? Op::any : Op::all) && !node.partial) {
    while (fixed_ < formula_.order() && node[fixed_].op == Op::each_vertex) ++fixed_;
    fixed_loop_ = &node;
  }
  const int literal = truth(node);
  fixed_loop_ = nullptr;
  path_.push_back(value ? literal : -literal);
}

void Encoder::fail_if(int condition) {
  if (condition != -Formula::truth)
    failures_.push_back(only_if(condition, [&] { return formula_.all_of(path_); }));
}

int Encoder::truth(const Node& node) {
  switch (node.op) {
    case Op::constant:
      return node.number != 0 ? Formula::truth : -Formula::truth;
    case Op::invariant:
      return std::get<int>(invariant(node));
    case Op::choice: {
      const int test = truth(node[0]);
      const int then = only_if(test, [&] { return truth(node[1]); });
      return formula_.choice(test, then, only_if(-test, [&] { return truth(node[2]); }));
    }
    case Op::negation:
      return -truth(node[0]);
    case Op::conjunction:
    case Op::disjunction:
      return in_turn(node);
    case Op::free_of:
      return -has_copy(formula_, *node.family, set(node[0]));
    case Op::all:
    case Op::any:
      return quantified(node);
    case Op::equal:
    case Op::less:
    case Op::at_most:
    case Op::member:
    case Op::beats:
      return compare(node);
    case Op::variable:
    case TFVS_NON_TRUTH_OPS:
      break;
  }
  throw_misplaced(node.op);
}

// `and` and `or`, whose later operands are evaluated only while the outcome is open.
int Encoder::in_turn(const Node& node) {
  const int sign = node.op == Op::conjunction ? 1 : -1;
  const auto outside = static_cast<std::ptrdiff_t>(path_.size());
  for (const Tree& operand : node.operands) {
    const int leaves_open = sign * truth(*operand);
    path_.push_back(leaves_open);
    if (leaves_open == -Formula::truth) break;
  }
  const int stays_open = formula_.all_of({path_.begin() + outside, path_.end()});
  path_.erase(path_.begin() + outside, path_.end());
  return sign * stays_open;
}

int Encoder::compare(const Node& node) {
  if (node[0].type == Type::number) {
    const SymbolicNumber a = number(node[0]);
    const SymbolicNumber b = number(node[1]);
    if (node.op == Op::equal) return is_equal(formula_, a, b);
    return node.op == Op::less ? -is_at_most(formula_, b, a) : is_at_most(formula_, a, b);
  }
  const SymbolicSet a = node.op == Op::beats ? neighbours(set(node[0]), Op::out) : set(node[0]);
  const SymbolicSet b = set(node[1]);
  const auto is_subset = [&](const SymbolicSet& part, const SymbolicSet& of) {
    std::vector<int> each;
    for (const Vertex v : Members(possible_members(part)))
      each.push_back(formula_.any_of({-part[v], of[v]}));
    return formula_.all_of(std::move(each));
  };
  if (node.op == Op::beats) return is_subset(b, a);
  if (node.op == Op::member || node.op == Op::at_most) return is_subset(a, b);
  return formula_.all_of(
      {is_subset(a, b), node.op == Op::equal ? is_subset(b, a) : -is_subset(b, a)});
}

SymbolicSet Encoder::set(const Node& node) {
  SymbolicSet members = formula_.constant_set(0);
  const auto add = [&](const Node& vertex, int condition) {
    const SymbolicSet one = set(vertex);
    for (const Vertex v : Members(possible_members(one)))
      members[v] = formula_.any_of({members[v], formula_.all_of({condition, one[v]})});
  };
  const auto combined = [&](const auto& gate) {
    SymbolicSet a = set(node[0]);
    const SymbolicSet b = set(node[1]);
    for (Vertex v = 0; v < a.size(); ++v) a[v] = gate(a[v], b[v]);
    return a;
  };
  switch (node.op) {
    case Op::variable:
      return formula_.constant_set(static_cast<Mask>(slots_.at(node.slot)));
    case Op::invariant:
      return std::get<SymbolicSet>(invariant(node));
    case Op::choice: {
      const int test = truth(node[0]);
      const SymbolicSet then = only_if(test, [&] { return set(node[1]); });
      members = only_if(-test, [&] { return set(node[2]); });
      for (Vertex v = 0; v < members.size(); ++v)
        members[v] = formula_.choice(test, then[v], members[v]);
      return members;
    }
    case Op::everyone:
      return formula_.constant_set(formula_.vertices());
    case Op::out:
    case Op::into:
      return neighbours(set(node[0]), node.op);
    case Op::layer:
      return layer(node);
    case Op::listed:
      for (const Tree& operand : node.operands) add(*operand, Formula::truth);
      return members;
    case Op::gather:
      run_loop(node, 0, Formula::truth,
               [&](int is_visited) { add(*node.operands.back(), is_visited); });
      return members;
    case Op::unite:
      return combined([&](int a, int b) { return formula_.any_of({a, b}); });
    case Op::intersect:
      return combined([&](int a, int b) { return formula_.all_of({a, b}); });
    case Op::difference:
      return combined([&](int a, int b) { return formula_.all_of({a, -b}); });
    case Op::symmetric_difference:
      return combined([&](int a, int b) { return formula_.choice(a, -b, b); });
    case Op::constant:
    case TFVS_NON_SET_OPS:
      break;
  }
  throw_misplaced(node.op);
}

// The vertices that lose to a member or, for Op::into, that beat one.
SymbolicSet Encoder::neighbours(const SymbolicSet& of, Op side) {
  SymbolicSet found(of.size());
  const Mask members = possible_members(of);
  for (Vertex v = 0; v < found.size(); ++v) {
    std::vector<int> ways;
    for (const Vertex u : Members(members))
      ways.push_back(
          formula_.all_of({of[u], side == Op::out ? formula_.arc(u, v) : formula_.arc(v, u)}));
    found[v] = formula_.any_of(std::move(ways));
  }
  return found;
}

SymbolicSet Encoder::layer(const Node& node) {
  SymbolicSet within = set(node[0]);
  SymbolicSet last = within;
  const SymbolicNumber wanted = whole(node[1], 1);
  SymbolicSet members = formula_.constant_set(0);
  for (std::size_t k = 1; k <= formula_.order() && wanted.at_least(k) != -Formula::truth; ++k) {
    const int is_wanted = is_equal(formula_, wanted, Number(k));
    const SymbolicSet next = neighbours(within, Op::into);
    for (Vertex v = 0; v < members.size(); ++v) {
      members[v] = formula_.any_of({members[v], formula_.all_of({is_wanted, last[v]})});
      last[v] = formula_.all_of({next[v], -within[v]});
      within[v] = formula_.any_of({within[v], next[v]});
    }
  }
  return members;
}

const SymbolicValue& Encoder::invariant(const Node& node) {
  const SymbolicSet on =
      node.operands.empty() ? formula_.constant_set(formula_.vertices()) : set(node[0]);
  if (node.invariant->needs_vertex) fail_if(-formula_.any_of(on));
  const auto [known, is_new] = invariants_.try_emplace({node.invariant, on});
  if (is_new) {
    formula_.grow(on.size());
    known->second = node.invariant->encoded_in(formula_, on);
  }
  return known->second;
}

}  // namespace tfvs::statement
