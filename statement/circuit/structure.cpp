#include "tfvs/statement/circuit/structure.hpp"

namespace tfvs::statement {
namespace {

void rule_out(TournamentFormula& formula, int claim, std::vector<int> conditions) {
  formula.extend_definition(-claim, negated(std::move(conditions)));
}

bool refine_against(TournamentFormula& formula, const Structure& structure, int claim,
                    const SmallTournament& t, const TournamentFormula::Model& model) {
  if (model(claim)) return false;
  Mask set = 0;
  for (const Vertex v : Members(formula.vertices()))
    set |= model(structure.within[v]) ? only(v) : 0;
  const std::optional<Structure::Sets> found = structure.find(t, set);
  if (!found) return false;
  std::string reason = "refinement: this candidate would be " + structure.name + ":";
  for (const Mask one : *found) reason += " " + listing(one);
  formula.give_reason(std::move(reason));
  rule_out(formula, claim, structure.conditions(*found, t));
  return true;
}

void define_claim(TournamentFormula& formula, const Structure& structure, int literal) {
  if (literal > 0) return structure.guess(literal);
  const int claim = -literal;
  if (structure.expand && formula.expands(structure.expansion_size))
    return structure.expand(std::bind_front(rule_out, std::ref(formula), claim));
  for (const int member : structure.within) formula.require_exact(member);
  formula.add_refiner(
      std::bind_front(refine_against, std::ref(formula), std::cref(structure), claim));
}

}  // namespace

int exists(TournamentFormula& formula, Structure structure) {
  return formula.shared(structure.name, structure.within, [&] {
    const int claim = formula.defined(1, [&formula, structure](std::size_t, int literal) {
      define_claim(formula, structure, literal);
    });
    const bool is_whole = structure.within == formula.constant_set(formula.vertices());
    formula.name(claim, "there is " + structure.name + (is_whole ? "" : ", within some set"));
    return claim;
  });
}

SymbolicSet guessed_subset(TournamentFormula& formula, const SymbolicSet& within) {
  SymbolicSet subset = within;
  for (int& member : subset) member = formula.all_of({member, formula.new_variable()});
  return subset;
}

std::vector<int> memberships(Mask part, const SymbolicSet& set) {
  std::vector<int> literals;
  for (const Vertex v : Members(part)) literals.push_back(set[v]);
  return literals;
}

void require_transitive_if(TournamentFormula& formula, int claim, const SymbolicSet& set) {
  for_each_subset(possible_members(set), 3, [&](Mask triple) {
    sat::Clause clause{-claim, formula.is_transitive(triple)};
    for (const Vertex v : Members(triple)) clause.push_back(-set[v]);
    formula.require(clause);
  });
}

}  // namespace tfvs::statement
