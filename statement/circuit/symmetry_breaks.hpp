#pragma once

// Symmetry breaking: clauses that rule out most labellings of each digraph, but never all of them.
// Without such clauses a SAT solver would refute each labelling on its own. docs/searching.md says
// why the clauses are sound.

#include <array>
#include <span>

#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::statement {

enum class Break { lex, median, top };

/// Returns the ways to break symmetry that keep a labelling of every member of the class `kind`.
/// The first is Break::lex.
std::span<const Break> sound_breaks(DigraphClass kind);

inline const char* name_of(Break way) {
  return std::array{"lex", "median", "top"}.at(static_cast<std::size_t>(way));
}

/// Adds clauses that rule out most labellings of each digraph, by the method `way`, which must be
/// among sound_breaks(). The first `fixed` vertices keep their labels. Only Break::lex allows
/// `fixed` above 0, or a formula with a prescribed automorphism.
void break_symmetry(DigraphFormula& formula, Break way, std::size_t fixed = 0);

void require_greatest_score(TournamentFormula& formula, Vertex v);

}  // namespace tfvs::statement
