#pragma once

// Clauses that rule out most labellings of each tournament, but never all of them. Without such
// clauses a solver would refute each labelling on its own. docs/proofs.md has the arguments.

#include <array>

#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::statement {

enum class Break { lex, median, top };

inline constexpr std::array all_breaks{Break::lex, Break::median, Break::top};

inline const char* name_of(Break way) {
  return std::array{"lex", "median", "top"}.at(static_cast<std::size_t>(way));
}

/// Adds the clauses of one way. Only `lex` takes a formula with a symmetry, or `fixed` first
/// vertices that have to keep their labels.
void break_symmetry(TournamentFormula& formula, Break way, std::size_t fixed = 0);

void require_greatest_score(TournamentFormula& formula, Vertex v);

}  // namespace tfvs::statement
