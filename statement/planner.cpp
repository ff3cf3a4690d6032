// Turns conditions into a plan for the generator. A condition may prune only if it is hereditary,
// for then every wanted digraph has only wanted parents. Whatever is not known to be hereditary
// stays a filter, so a plan changes the speed and never the answer.

#include "tfvs/statement/planner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/statement/heredity.hpp"

namespace tfvs::statement {
namespace {

// Up to this order, a forbidden transitive tournament is looked up in the generator's tables.
constexpr std::int64_t max_tabled_transitive = 7;

// Whether the node is an invariant of the whole tournament that measures `what`.
bool measures(const Node& node, Measures what) {
  return node.op == Op::invariant && node.operands.empty() && node.invariant->measures == what;
}

// Whether the node is built from invariants of the whole tournament, forbidden families, logic and
// linear arithmetic. Only such conditions choose the roots, and so the pieces, of a run. Stored
// runs depend on those pieces, so this must not grow.
bool may_choose_roots(const Node& node) {
  constexpr std::array allowed{Op::constant, Op::negation, Op::conjunction,  Op::disjunction,
                               Op::less,     Op::at_most,  Op::add,          Op::subtract,
                               Op::multiply, Op::divide,   Op::floor_divide, Op::negative,
                               Op::floor,    Op::ceiling,  Op::least,        Op::greatest};
  if (node.op == Op::invariant) return node.operands.empty() && node.type != Type::set;
  if (node.op == Op::free_of) return node[0].op == Op::everyone;
  return std::ranges::count(allowed, node.op) > 0 &&
         std::ranges::all_of(node.operands, [](const Tree& one) { return may_choose_roots(*one); });
}

// A comparison of min_score or max_score with a number that the order alone decides.
bool bounds_scores(const Node& truth) {
  if (measures(truth, Measures::equal_scores)) return true;
  if (truth.op != Op::equal && truth.op != Op::less && truth.op != Op::at_most) return false;
  const auto is = [&](std::size_t side, Measures what) {
    return measures(truth[side], what) && truth[1 - side].reads <= Reads::order;
  };
  return is(1, Measures::least_score) || is(0, Measures::greatest_score) ||
         (truth.op == Op::equal &&
          (is(0, Measures::least_score) || is(1, Measures::greatest_score)));
}

bool has_own_growth_test(const Node& truth) {
  return truth.op == Op::invariant && truth.operands.empty() &&
         truth.invariant->may_grow != nullptr;
}

// Whether more of the condition is hereditary once the final order is known.
bool prunes_at_fixed_order(const Tree& truth) {
  if (truth->reads != Reads::anything) return false;
  const Tree at_order = with_order(truth, enumerate::Enumeration::max_order);
  return at_order != truth && hereditary_consequence(at_order) != nullptr;
}

void add_conjuncts(const Statement& statement, std::vector<Statement>& conjuncts) {
  if (statement.node().op != Op::conjunction) return conjuncts.push_back(statement);
  for (const Tree& operand : statement.node().operands)
    add_conjuncts(statement.part(operand), conjuncts);
}

// The family that a hereditary condition forbids, where the generator has a quick way with it.
std::optional<enumerate::Family> family_of(const Node& truth) {
  if (truth.op == Op::free_of) return *truth.family;
  if (truth.op == Op::negation && truth[0].op == Op::negation) return family_of(truth[0][0]);
  if ((truth.op != Op::less && truth.op != Op::at_most) ||
      !measures(truth[0], Measures::largest_transitive) || truth[1].op != Op::constant) {
    return std::nullopt;
  }
  const std::int64_t size = truth[1].number.whole().value_or(-1) + (truth.op == Op::less ? 0 : 1);
  if (size < 1 || size > max_tabled_transitive) return std::nullopt;
  return enumerate::Family({SmallTournament::transitive(static_cast<std::size_t>(size))});
}

// Returns a function that lists the patterns which break the condition, if the condition forbids a
// family of small tournaments, or bounds an invariant that has such a function.
enumerate::GluingRules::FindPatterns pattern_finder_of(const Node& truth, bool is_negated = false) {
  if (truth.op == Op::negation) return pattern_finder_of(truth[0], !is_negated);
  if (truth.op == Op::free_of && !is_negated && truth[0].op == Op::everyone) {
    const auto filter = std::make_shared<enumerate::ExtensionFilter>(*truth.family);
    if (filter->has_patterns())
      return std::bind_front(&enumerate::ExtensionFilter::add_patterns, filter);
  }
  if (truth.op != Op::less && truth.op != Op::at_most) return {};
  const Node& low = truth[is_negated ? 1 : 0];
  const Node& high = truth[is_negated ? 0 : 1];
  if (low.op != Op::invariant || !low.operands.empty() ||
      low.invariant->patterns_above == nullptr || high.op != Op::constant)
    return {};
  const bool is_strict = (truth.op == Op::less) != is_negated;
  const std::int64_t bound = high.number.whole().value_or(-1);
  // Patterns speak of two vertices at least, so they cannot forbid a single vertex.
  if (bound < (is_strict ? 2 : 1)) return {};
  return [find = low.invariant->patterns_above,
          most = static_cast<std::size_t>(bound - (is_strict ? 1 : 0))](
             const SmallTournament& t, enumerate::ForbiddenPatterns& patterns,
             WorkCounter& counter) { find(t, most, patterns, counter); };
}

void sort_by_cost(std::vector<Statement>& statements) {
  std::ranges::stable_sort(statements, {}, [](const Statement& one) { return one.node().cost; });
}

// A test for the generator, or none if there are no conditions.
enumerate::HereditaryClass::MakeTest test_of(std::vector<Statement> conditions) {
  if (conditions.empty()) return {};
  return
      [conditions = std::move(conditions)](const Stop& stop) -> enumerate::HereditaryClass::Test {
        return [&conditions,
                evaluator = std::make_shared<Evaluator>(stop)](const SmallDigraph& digraph) {
          evaluator->set_digraph(digraph);
          return evaluator->holds(conditions);
        };
      };
}

// Passes the tournaments that may be part of one on `order` vertices of which `invariant` is true.
enumerate::HereditaryClass::MakeTest growth_test_of(const Invariant& invariant, std::size_t order) {
  return [&invariant, order](const Stop& stop) -> enumerate::HereditaryClass::Test {
    return on_tournaments([&invariant, order, counter = std::make_shared<WorkCounter>(stop)](
                              const SmallTournament& t) {
      counter->tick(invariant.cost * t.order() / 3);
      return invariant.may_grow(t, order);
    });
  };
}

}  // namespace

PruningPlan PruningPlan::planned(const std::vector<Statement>& conditions, DigraphClass kind,
                                 bool prune) {
  std::vector<Statement> conjuncts;
  for (const Statement& condition : conditions) add_conjuncts(condition, conjuncts);
  // Moving a condition before one that may lack a value could hide that, so these stay in place.
  // The order of a given tournament is not known yet, and may be beyond an invariant.
  const auto fixed = std::ranges::find_if(conjuncts, [&](const Statement& one) {
    return one.node().partial || (!prune && one.max_order() < SmallTournament::max_order);
  });
  PruningPlan pruning_plan = unplanned({}, kind);
  for (auto next = conjuncts.begin(); next != fixed; ++next) {
    const Tree consequence = prune ? hereditary_consequence(next->root) : nullptr;
    if (consequence) pruning_plan.hereditary.push_back(next->part(consequence));
    if (consequence == next->root) continue;
    pruning_plan.filters.push_back(*next);
    if (!prune) continue;
    const bool is_on_scores = kind == DigraphClass::tournament && bounds_scores(next->node());
    if (is_on_scores) pruning_plan.on_scores.push_back(*next);
    if (has_own_growth_test(next->node()) || (!is_on_scores && prunes_at_fixed_order(next->root)))
      pruning_plan.at_fixed_order.push_back(*next);
  }
  sort_by_cost(pruning_plan.hereditary);
  sort_by_cost(pruning_plan.filters);
  pruning_plan.filters.insert(pruning_plan.filters.end(), fixed, conjuncts.end());
  return pruning_plan;
}

enumerate::HereditaryClass PruningPlan::hereditary_class(enumerate::Numbering numbering) const {
  enumerate::HereditaryClass members(kind);
  members.numbering = numbering;
  std::vector<Statement> tested;
  for (const Statement& condition : hereditary) {
    if (!may_choose_roots(condition.node())) continue;
    if (const auto family = family_of(condition.node());
        family && kind == DigraphClass::tournament) {
      members.forbid(*family);
    } else {
      tested.push_back(condition);
    }
  }
  members.member_test = test_of(std::move(tested));
  return members;
}

enumerate::Pruning PruningPlan::pruning_at(std::size_t order, const Stop& stop) const {
  std::vector<Statement> below_roots = hereditary;
  std::erase_if(below_roots, [](const Statement& one) { return may_choose_roots(one.node()); });
  return {scores_at(order, stop), test_of(std::move(below_roots)), fixed_order_test(order)};
}

enumerate::HereditaryClass::MakeTest PruningPlan::test_of_parts(std::size_t order) const {
  return enumerate::both(fixed_order_test(order), test_of(hereditary));
}

enumerate::GluingRules PruningPlan::gluing_rules(std::size_t order, const Stop& stop) const {
  enumerate::GluingRules rules{.scores = scores_at(order, stop)};
  std::vector<Statement> others;
  for (const Statement& condition : hereditary) {
    if (auto finder = pattern_finder_of(condition.node())) {
      rules.pattern_finders.push_back(std::move(finder));
    } else {
      others.push_back(condition);
    }
  }
  rules.test = enumerate::both(fixed_order_test(order), test_of(std::move(others)));
  return rules;
}

enumerate::HereditaryClass::MakeTest PruningPlan::fixed_order_test(std::size_t order) const {
  enumerate::HereditaryClass::MakeTest test;
  std::vector<Statement> consequences;
  for (const Statement& condition : at_fixed_order) {
    if (has_own_growth_test(condition.node())) {
      test = enumerate::both(test, growth_test_of(*condition.node().invariant, order));
    } else if (const Tree consequence = hereditary_consequence(with_order(condition.root, order))) {
      consequences.push_back(condition.part(consequence));
    }
  }
  return enumerate::both(test, test_of(std::move(consequences)));
}

enumerate::ScoreRange PruningPlan::scores_at(std::size_t order, const Stop& stop) const {
  const SmallTournament any = SmallTournament::transitive(order);
  Evaluator evaluator(stop);
  evaluator.set_digraph(any);
  enumerate::ScoreRange range;
  for (const Statement& condition : on_scores) {
    const Node& truth = condition.node();
    if (truth.op == Op::invariant) {
      range = {std::max(range.least, order / 2), std::min(range.most, order / 2)};
      continue;
    }
    const std::size_t side = truth[0].reads == Reads::anything ? 0 : 1;
    const Number bound =
        std::get<Number>(evaluator.value_of(condition.part(truth.operands[1 - side])));
    const auto fails = [&](const Number& low, const Number& high) {
      return truth.op == Op::less ? low >= high : low > high;
    };
    if (measures(truth[side], Measures::least_score)) {
      while (range.least < order && fails(bound, range.least)) ++range.least;
    } else {
      while (range.most > 0 && fails(range.most, bound)) --range.most;
    }
  }
  return range;
}

std::string PruningPlan::explanation() const {
  const std::string noun = kind == DigraphClass::tournament ? "tournament" : "digraph";
  std::string lines;
  const auto add = [&](const std::string& how, const Statement& condition,
                       const char* remark = "") {
    lines += fmt::format("{:<27}{}{}\n", how, condition.text(), remark);
  };
  for (const Statement& condition : hereditary) {
    const auto is_its_whole = [&](const Statement& filter) {
      return filter.node().span.in == condition.node().span.in &&
             filter.source == condition.source &&
             filter.node().span.begin == condition.node().span.begin;
    };
    add("prunes, being hereditary:", condition,
        std::ranges::any_of(filters, is_its_whole)
            ? "  (only through a weaker condition that it implies)"
            : "");
  }
  for (const Statement& condition : at_fixed_order) add("prunes, once n is fixed:", condition);
  for (const Statement& condition : on_scores) add("prunes, by the scores:", condition);
  for (const Statement& condition : filters) {
    const bool holds_back = condition.node().partial && &condition != &filters.back();
    add("tested on each " + noun + ":", condition,
        holds_back ? "  (it may be undefined, so it is tested before the conditions below)" : "");
  }
  return lines.empty() ? "no condition prunes or filters the " + noun + "s\n" : lines;
}

}  // namespace tfvs::statement
