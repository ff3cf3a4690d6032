// Arithmetic on numbers with finitely many possible values. It works out each case with the
// evaluator's own calculate(), so fractions, rounding and missing values are the same in both.

#include "tfvs/statement/circuit/copies.hpp"
#include "tfvs/statement/cnf/encoder.hpp"

namespace tfvs::statement {

SymbolicNumber Encoder::number(const Node& node) {
  switch (node.op) {
    case Op::constant:
      return node.number;
    case Op::variable:
      return Number(slots_.at(node.slot));
    case Op::invariant:
      return std::get<SymbolicNumber>(invariant(node));
    case Op::choice: {
      const int test = truth(node[0]);
      const SymbolicNumber then = only_if(test, [&] { return number(node[1]); });
      return choice(formula_, test, then, only_if(-test, [&] { return number(node[2]); }));
    }
    case Op::indicator:
      return count_of(formula_, {truth(node[0])});
    case Op::copies:
      return count_copies(formula_, *node.family, set(node[0]));
    case Op::size:
      return count_of(formula_, set(node[0]));
    case TFVS_ARITHMETIC_OPS:
    case Op::sum:
    case Op::minimum:
    case Op::maximum:
      try {
        return is_arithmetic(node.op) ? arithmetic(node) : fold(node);
      } catch (const NoValue& error) {
        throw TooLarge("the formula", error.what());
      }
    case TFVS_NON_NUMBER_OPS:
      break;
  }
  throw_misplaced(node.op);
}

SymbolicNumber Encoder::arithmetic(const Node& node) {
  SymbolicNumber result = number(node[0]);
  if (node.operands.size() == 1) return calculated(node, result, {});
  for (std::size_t i = 1; i < node.operands.size(); ++i) {
    const SymbolicNumber next = number(node[i]);
    const Candidates both{{result, Formula::truth}, {next, Formula::truth}};
    if (node.op == Op::add || node.op == Op::subtract) {
      result = plus(formula_, result, node.op == Op::add ? next : next.scaled(formula_, -1));
    } else if (node.op == Op::least || node.op == Op::greatest) {
      result = node.op == Op::least ? least_of(formula_, both) : greatest_of(formula_, both);
    } else {
      result = calculated(node, result, next);
    }
  }
  return result;
}

SymbolicNumber Encoder::calculated(const Node& node, const SymbolicNumber& a,
                                   const SymbolicNumber& b) {
  formula_.grow(a.values().size() * b.values().size() - 1);
  const SymbolicNumber::Cases cases_of_b = b.cases(formula_);
  SymbolicNumber::Cases cases;
  std::vector<Number> results;
  for (const auto& [x, is_x] : a.cases(formula_)) {
    for (const auto& [y, is_y] : cases_of_b) {
      const int applies = formula_.all_of({is_x, is_y});
      try {
        cases.emplace_back(results.emplace_back(calculate(node.op, x, y)), applies);
      } catch (const NoValue&) {
        if (!node.partial) throw;
        fail_if(applies);
      }
    }
  }
  // With a constant operand the result often keeps the other's order, and so its literals.
  if (b.is_constant() && results.size() == a.values().size()) return a.mapped(formula_, results);
  if (a.is_constant() && results.size() == b.values().size()) return b.mapped(formula_, results);
  return SymbolicNumber::of_cases(formula_, cases);
}

SymbolicNumber Encoder::fold(const Node& loop) {
  Candidates elements;
  std::vector<int> visits;
  run_loop(loop, 0, Formula::truth, [&](int is_visited) {
    elements.emplace_back(number(*loop.operands.back()), is_visited);
    visits.push_back(is_visited);
  });
  if (loop.op != Op::sum) {
    fail_if(-formula_.any_of(std::move(visits)));
    return loop.op == Op::minimum ? least_of(formula_, elements) : greatest_of(formula_, elements);
  }
  std::vector<SymbolicNumber> terms;
  for (const auto& [element, is_visited] : elements)
    terms.push_back(choice(formula_, is_visited, element, {}));
  return sum_of(formula_, terms);
}

SymbolicNumber Encoder::whole(const Node& node, std::int64_t least) {
  SymbolicNumber given = number(node);
  const auto is_bad = [&](const auto& one) {
    return !one.first.is_small_whole() || one.first < least;
  };
  SymbolicNumber::Cases cases = given.cases(formula_);
  for (const auto& one : cases) {
    if (is_bad(one)) fail_if(one.second);
  }
  return std::erase_if(cases, is_bad) == 0 ? given : SymbolicNumber::of_cases(formula_, cases);
}

}  // namespace tfvs::statement
