#pragma once

// Encodes for SAT whether, and how often, the digraph that a formula describes has an induced
// subdigraph from a given family.

#include "tfvs/enumerate/family.hpp"
#include "tfvs/statement/circuit/digraph_formula.hpp"

namespace tfvs::statement {

/// Returns literals of arcs, present and absent, which together say that the formula's digraph
/// induces `digraph` on `set`. Vertex i of `digraph` stands for the i-th smallest vertex of `set`.
std::vector<int> arcs_placing(const DigraphFormula& formula, const SmallDigraph& digraph, Mask set);

/// Returns literals that are all true exactly if, in the digraph that `formula` describes, the
/// vertices `set` form a tournament with no transitive subset of size `rule.transitive`. `set` must
/// have `rule.order` vertices.
std::vector<int> conditions_of(DigraphFormula& formula, const enumerate::Family::Rule& rule,
                               Mask set);

/// Returns a literal that says that some subset of `within` induces a member of `family`. `family`
/// has to outlive `formula`.
int has_copy(DigraphFormula& formula, const enumerate::Family& family, const SymbolicSet& within);

SymbolicNumber count_copies(DigraphFormula& formula, const enumerate::Family& family,
                            const SymbolicSet& within);

}  // namespace tfvs::statement
