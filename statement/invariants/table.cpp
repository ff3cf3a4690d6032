#include "tfvs/statement/invariants/table.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tfvs::statement {
namespace invariants {

// Adds the row that the function NAME_row() returns, which the invariant's own file defines. The
// macro also declares that function, so that no header has to.
#define TFVS_ADD_ROW(NAME)       \
  extern Invariant NAME##_row(); \
  table.push_back(NAME##_row())

// One row for each algorithm, from solvers.cpp. The linter sees both files as one unit.
std::vector<Invariant> removes_rows();  // NOLINT(readability-redundant-declaration)

// The help and `describe` show the invariants in this order. This function cannot stand in an
// anonymous namespace, because the functions that it declares would then belong there too.
std::vector<Invariant> make_table() {
  std::vector<Invariant> table;
  TFVS_ADD_ROW(n);
  TFVS_ADD_ROW(min_score);
  TFVS_ADD_ROW(max_score);
  TFVS_ADD_ROW(triangles);
  TFVS_ADD_ROW(fvs);
  TFVS_ADD_ROW(max_transitive);
  TFVS_ADD_ROW(minimal_fvs_count);
  TFVS_ADD_ROW(triangle_packing);
  TFVS_ADD_ROW(triangle_lp);
  TFVS_ADD_ROW(t7_lp);
  TFVS_ADD_ROW(triangle_gap);
  TFVS_ADD_ROW(t7_gap);
  TFVS_ADD_ROW(dichromatic);
  TFVS_ADD_ROW(fas);
  TFVS_ADD_ROW(triangle_arc_cover);
  TFVS_ADD_ROW(triangle_arc_packing);
  TFVS_ADD_ROW(majority_dimension);
  TFVS_ADD_ROW(clique_number);
  TFVS_ADD_ROW(degreewidth);
  TFVS_ADD_ROW(inversion_number);
  TFVS_ADD_ROW(domination);
  TFVS_ADD_ROW(hamiltonian_paths);
  TFVS_ADD_ROW(automorphisms);
  TFVS_ADD_ROW(components);
  TFVS_ADD_ROW(strong);
  TFVS_ADD_ROW(transitive);
  TFVS_ADD_ROW(regular);
  TFVS_ADD_ROW(doubly_regular);
  TFVS_ADD_ROW(hero);
  TFVS_ADD_ROW(self_converse);
  TFVS_ADD_ROW(vertex_transitive);
  TFVS_ADD_ROW(prime);
  TFVS_ADD_ROW(locally_transitive);
  TFVS_ADD_ROW(top_cycle);
  TFVS_ADD_ROW(kings);
  TFVS_ADD_ROW(uncovered);
  TFVS_ADD_ROW(copeland);
  TFVS_ADD_ROW(banks);
  TFVS_ADD_ROW(slater);
  TFVS_ADD_ROW(bipartisan);
  TFVS_ADD_ROW(minimal_covering);
  TFVS_ADD_ROW(teq);
  TFVS_ADD_ROW(markov);
  TFVS_ADD_ROW(arc_count);
  TFVS_ADD_ROW(acyclic);
  TFVS_ADD_ROW(girth);
  TFVS_ADD_ROW(cycle_packing);
  TFVS_ADD_ROW(independence);
  for (Invariant& row : removes_rows()) table.push_back(std::move(row));
  return table;
}

#undef TFVS_ADD_ROW

}  // namespace invariants

Value Invariant::value_on(const SmallDigraph& digraph, Workspace& work) const {
  const TournamentView t(digraph);
  return t || on_digraphs.compute == nullptr ? compute(*t, work)
                                             : on_digraphs.compute(digraph, work);
}

SymbolicValue Invariant::encoded_in(DigraphFormula& formula, const SymbolicSet& set) const {
  if (TournamentFormula* const tournaments = formula.of_tournaments();
      tournaments != nullptr && encode != nullptr)
    return encode(*tournaments, set);
  if (on_digraphs.encode == nullptr)
    throw std::logic_error(name + " has no encoding in this class");
  return on_digraphs.encode(formula, set);
}

std::span<const Invariant> all_invariants() {
  static const std::vector<Invariant> table = invariants::make_table();
  return table;
}

const Invariant* invariant_named(std::string_view name) {
  const auto found = std::ranges::find(all_invariants(), name, &Invariant::name);
  return found == all_invariants().end() ? nullptr : &*found;
}

void require_order_within(const Invariant& invariant, std::size_t order) {
  if (order <= invariant.max_order) return;
  throw NoValue(fmt::format("{} takes at most {} vertices, and {} are asked for", invariant.name,
                            invariant.max_order, order));
}

}  // namespace tfvs::statement
