#include "tfvs/verify/paper/sat/requirements.hpp"

namespace tfvs::verify {
namespace {

void require_room_for_sets(const TournamentFormula& formula, Mask within, std::size_t size) {
  formula.require_room(statement::Formula::size_of_a_gate *
                       statement::count_subsets(size_of(within), size));
}

}  // namespace

void forbid(TournamentFormula& formula, std::vector<int> literals) {
  formula.require(statement::negated(std::move(literals)));
}

void require_free_of(TournamentFormula& formula, const enumerate::Family::Rule& rule, Mask within) {
  if (size_of(within) >= rule.order) require_room_for_sets(formula, within, rule.transitive);
  for_each_subset(within, rule.order,
                  [&](Mask set) { forbid(formula, conditions_of(formula, rule, set)); });
}

void require_member(TournamentFormula& formula, const enumerate::Family& family, Mask set) {
  if (const auto& rule = family.rule()) {
    require_room_for_sets(formula, set, rule->transitive);
    return formula.require({formula.all_of(conditions_of(formula, *rule, set))});
  }
  sat::Clause is_one_of_them;
  for (const SmallTournament& member : family.listed_tournaments()) {
    if (member.order() == size_of(set))
      is_one_of_them.push_back(formula.all_of(arcs_placing(formula, member, set)));
  }
  formula.require(is_one_of_them);
}

}  // namespace tfvs::verify
