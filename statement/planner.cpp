// Turns conditions into a plan for the generator. A condition may prune only if it is hereditary,
// for then every wanted tournament has only wanted parents. Heredity is inferred from a condition's
// form, by rules that never claim too much. Whatever is not known to be hereditary stays a filter,
// so a plan changes the speed and never the answer.

#include "tfvs/statement/planner.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs::statement {
namespace {

// Up to this order, a forbidden transitive tournament is looked up in the generator's tables.
constexpr std::int64_t max_tabled_transitive = 7;

// Whether the node is an invariant of the whole tournament that measures `what`.
bool measures(const Node& node, Measures what) {
  return node.op == Op::invariant && node.operands.empty() && node.invariant->measures == what;
}

// Whether a number can only fall (or, without `falls`, only rise) as vertices are deleted.
bool is_monotone(const Node& number, bool falls) {
  const auto alike = [&](const Tree& operand) { return is_monotone(*operand, falls); };
  const auto scales = [&](const Node& other, const Node& factor) {
    return factor.op == Op::constant && is_monotone(other, falls == (factor.number > 0));
  };
  switch (number.op) {
    case Op::constant:
      return true;
    case Op::invariant:
      return falls && number.operands.empty() && number.invariant->hereditary;
    case Op::add:
    case Op::floor:
    case Op::ceiling:
    case Op::least:
    case Op::greatest:
      return std::ranges::all_of(number.operands, alike);
    case Op::subtract:
      return is_monotone(number[0], falls) && is_monotone(number[1], !falls);
    case Op::negative:
      return is_monotone(number[0], !falls);
    case Op::multiply:
      return scales(number[0], number[1]) || scales(number[1], number[0]);
    case Op::divide:
    case Op::floor_divide:
      return scales(number[0], number[1]);
    default:
      return false;
  }
}

// Whether having the value `kept` passes to subtournaments.
bool keeps(const Node& truth, bool kept) {
  switch (truth.op) {
    case Op::constant:
      return true;
    case Op::invariant:
      return kept && truth.operands.empty() && truth.invariant->hereditary;
    case Op::free_of:
      return kept && truth[0].op == Op::everyone;
    case Op::negation:
      return keeps(truth[0], !kept);
    case Op::conjunction:
    case Op::disjunction:
      return std::ranges::all_of(truth.operands,
                                 [&](const Tree& one) { return keeps(*one, kept); });
    case Op::less:
    case Op::at_most:
      return is_monotone(truth[0], kept) && is_monotone(truth[1], !kept);
    default:
      return false;
  }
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

// Of `a == b`, the half `a <= b` or `b <= a` if that is hereditary.
Tree hereditary_half(const Node& truth) {
  for (std::size_t side = 0; side < 2 && truth.op == Op::equal; ++side) {
    Tree half = make_tree(
        {Op::at_most, Type::truth, truth.span, {truth.operands[side], truth.operands[1 - side]}});
    if (is_hereditary(*half)) return half;
  }
  return nullptr;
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

void sort_by_cost(std::vector<Statement>& statements) {
  std::ranges::stable_sort(statements, {}, [](const Statement& one) { return one.node().cost; });
}

}  // namespace

bool is_hereditary(const Node& truth) {
  return !truth.partial && keeps(truth, true);
}

bool is_cohereditary(const Node& truth) {
  return !truth.partial && keeps(truth, false);
}

enumerate::TournamentClass::MakeTest test_of(std::vector<Statement> conditions, bool wanted) {
  return [conditions = std::move(conditions),
          wanted](const Stop& stop) -> enumerate::TournamentClass::Test {
    return [&conditions, wanted,
            evaluator = std::make_shared<Evaluator>(stop)](const SmallTournament& t) {
      evaluator->set_tournament(t);
      return evaluator->holds(conditions) == wanted;
    };
  };
}

Selection Selection::planned(const std::vector<Statement>& conditions, bool prune) {
  std::vector<Statement> conjuncts;
  for (const Statement& condition : conditions) add_conjuncts(condition, conjuncts);
  // Moving a condition before one that may lack a value could hide that, so these stay in place.
  // The order of a given tournament is not known yet, and may be beyond an invariant.
  const auto fixed = std::ranges::find_if(conjuncts, [&](const Statement& one) {
    return one.node().partial || (!prune && one.max_order() < SmallTournament::max_order);
  });
  Selection selection;
  for (auto next = conjuncts.begin(); next != fixed; ++next) {
    if (prune && is_hereditary(next->node())) {
      selection.hereditary.push_back(*next);
      continue;
    }
    selection.filters.push_back(*next);
    if (!prune) continue;
    if (bounds_scores(next->node())) selection.on_scores.push_back(*next);
    if (const Tree half = hereditary_half(next->node()))
      selection.hereditary.push_back(next->part(half));
  }
  sort_by_cost(selection.hereditary);
  sort_by_cost(selection.filters);
  selection.filters.insert(selection.filters.end(), fixed, conjuncts.end());
  return selection;
}

enumerate::TournamentClass Selection::tournament_class() const {
  enumerate::TournamentClass tournaments;
  std::vector<Statement> tested;
  for (const Statement& condition : hereditary) {
    if (const std::optional<enumerate::Family> family = family_of(condition.node())) {
      tournaments.forbid(*family);
    } else {
      tested.push_back(condition);
    }
  }
  if (!tested.empty()) tournaments.member_test = test_of(std::move(tested));
  return tournaments;
}

enumerate::ScoreRange Selection::scores_at(std::size_t order, const Stop& stop) const {
  const SmallTournament any = SmallTournament::transitive(order);
  Evaluator evaluator(stop);
  evaluator.set_tournament(any);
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

std::string Selection::explanation() const {
  std::string lines;
  const auto add = [&](const char* how, const Statement& condition, const char* remark = "") {
    lines += fmt::format("{:<27}{}{}\n", how, condition.text(), remark);
  };
  for (const Statement& condition : hereditary) {
    const auto is_its_whole = [&](const Statement& filter) {
      return filter.node().span.in == condition.node().span.in &&
             filter.source == condition.source &&
             filter.node().span.begin == condition.node().span.begin;
    };
    add("pruned, as hereditary:", condition,
        std::ranges::any_of(filters, is_its_whole) ? "  (as an upper bound)" : "");
  }
  for (const Statement& condition : on_scores) add("pruned, by scores:", condition);
  for (const Statement& condition : filters) {
    const bool holds_back = condition.node().partial && &condition != &filters.back();
    add("filtered:", condition,
        holds_back ? "  (it may lack a value, so what follows stays after it)" : "");
  }
  return lines.empty() ? "nothing is pruned or filtered\n" : lines;
}

}  // namespace tfvs::statement
