#pragma once

#include <memory>

#include "tfvs/statement/circuit/digraph_formula.hpp"

namespace tfvs::statement {

/// A SAT formula whose models are tournaments, optionally with a prescribed automorphism. Variable
/// 1 is the constant true, and the next variables give the direction of each orbit of arcs. Without
/// an automorphism, they stand for the pairs (0,1), (0,2), (1,2), (0,3), ..., and true means that
/// the lower vertex wins.
class TournamentFormula final : public DigraphFormula {
 public:
  explicit TournamentFormula(const enumerate::CycleLengths& symmetry, const Stop& stop = {},
                             std::size_t max_size = default_max_size);

  TournamentFormula* of_tournaments() override { return this; }

  /// Returns a literal that says that the three vertices of `triple` lie in `set` and form a
  /// directed triangle.
  int is_triangle(Mask triple, const SymbolicSet& set);
  /// Returns a literal that says that the vertices in both `part` and `set` induce no directed
  /// cycle.
  int is_transitive(Mask part, const SymbolicSet& set);
  int is_transitive(Mask set) { return is_acyclic(set); }

  using DigraphFormula::is_acyclic;
  int is_acyclic(Mask part, const SymbolicSet& set) override { return is_transitive(part, set); }
};

/// Makes the formula whose models are the members of the class `kind` that have an automorphism
/// with the cycle lengths `symmetry`. Unless the members are tournaments, all lengths must be 1.
std::unique_ptr<DigraphFormula> formula_for(DigraphClass kind,
                                            const enumerate::CycleLengths& symmetry,
                                            const Stop& stop = {},
                                            std::size_t max_size = Formula::default_max_size);

}  // namespace tfvs::statement
