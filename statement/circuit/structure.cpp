#include "tfvs/statement/circuit/structure.hpp"

namespace tfvs::statement {
namespace {

void rule_out(DigraphFormula& formula, int claim, std::vector<int> conditions) {
  formula.extend_definition(-claim, negated(std::move(conditions)));
}

bool refine_against(DigraphFormula& formula, const Structure& structure, int claim,
                    const SmallDigraph& digraph, const DigraphFormula::Model& model) {
  if (model(claim)) return false;
  Mask set = 0;
  for (const Vertex v : Members(formula.vertices()))
    set |= model(structure.within[v]) ? only(v) : 0;
  const std::optional<Structure::Sets> found = structure.find(digraph, set);
  if (!found) return false;
  std::string reason = "refinement: this candidate would be " + structure.name + ":";
  for (const Mask one : *found) reason += " " + listing(one);
  formula.give_reason(std::move(reason));
  rule_out(formula, claim, structure.conditions(*found, digraph));
  return true;
}

void define_claim(DigraphFormula& formula, const Structure& structure, int literal) {
  if (literal > 0) return structure.guess(literal);
  const int claim = -literal;
  if (structure.expand && formula.expands(structure.expansion_size))
    return structure.expand(std::bind_front(rule_out, std::ref(formula), claim));
  for (const int member : structure.within) formula.require_exact(member);
  formula.add_refiner(
      std::bind_front(refine_against, std::ref(formula), std::cref(structure), claim));
}

}  // namespace

int exists(DigraphFormula& formula, Structure structure) {
  return formula.shared(structure.name, structure.within, [&] {
    const int claim = formula.defined(1, [&formula, structure](std::size_t, int literal) {
      define_claim(formula, structure, literal);
    });
    const bool is_whole = structure.within == formula.constant_set(formula.vertices());
    formula.name(claim, "there is " + structure.name + (is_whole ? "" : ", within some set"));
    return claim;
  });
}

SymbolicSet guessed_subset(DigraphFormula& formula, const SymbolicSet& within) {
  SymbolicSet subset = within;
  for (int& member : subset) member = formula.all_of({member, formula.new_variable()});
  return subset;
}

void guess_colouring(DigraphFormula& formula, const SymbolicSet& set, std::size_t colours,
                     int claim, const std::function<void(const SymbolicSet&)>& require_acyclic) {
  std::vector<SymbolicSet> classes;
  // The colours are alike, so the i-th vertex needs only the first i of them.
  for (Mask allowed = possible_members(set); classes.size() < colours; allowed &= allowed - 1) {
    classes.push_back(guessed_subset(formula, formula.constant_set(allowed)));
    require_acyclic(classes.back());
  }
  for (const Vertex v : Members(possible_members(set))) {
    sat::Clause has_colour{-claim, -set[v]};
    for (const SymbolicSet& one : classes) has_colour.push_back(one[v]);
    formula.require(has_colour);
  }
}

std::vector<int> memberships(Mask part, const SymbolicSet& set) {
  std::vector<int> literals;
  for (const Vertex v : Members(part)) literals.push_back(set[v]);
  return literals;
}

std::vector<int> without_backward_arcs(const DigraphFormula& formula, const SmallDigraph& digraph,
                                       Mask acyclic) {
  std::vector<int> literals;
  for (Mask rest = acyclic; rest != 0;) {
    Mask sinks = rest;
    for (const Vertex v : Members(rest)) sinks &= (digraph.out(v) & rest) == 0 ? rest : ~only(v);
    const Vertex last = lowest(sinks);
    rest &= ~only(last);
    for (const Vertex v : Members(rest)) literals.push_back(-formula.arc(last, v));
  }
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
