// Deleting a vertex from a member leaves a digraph that is *clear*: nothing in it satisfies the
// statement. So only clear digraphs are extended, and where they die out the list is complete.

#include "tfvs/verify/search/statement_sweeps.hpp"

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/verify/search/part_search.hpp"

namespace tfvs::verify {

Sweep minimal_sweep(const Statement& statement, const Scope& scope) {
  const auto check = [statement, planned = scope.planned](Piece& piece) {
    PartSearch search(statement,
                      planned ? PartSearch::Parts::through_last_vertex : PartSearch::Parts::all,
                      piece.assignment().stop);
    Piece::CountsByOrder met{};
    std::size_t& reached = piece.census(0).reached;
    piece.for_each_unfiltered([&](const SmallDigraph& digraph) {
      if (reached == 0 && search.is_clear(digraph)) reached = digraph.order() + 1;
      if (!piece.passes_filters()) return;
      ++met[digraph.order()];
      if (piece.evaluator().holds(statement) && search.proper_part(digraph) == 0)
        piece.add_line(piece.census(0), io::to_digraph6(digraph));
    });
    piece.add_counts(0, met);
  };
  Stage stage{.source = scope, .check = check, .statements = {statement}, .rows = {0}};
  if (scope.planned) stage.parent_test = test_of_being_clear(statement);
  Sweep sweep{{{CatalogueRun(), {{.claim = {.statement = statement.text()}}, {}}}}, {stage}};
  if (scope.where.empty()) return sweep;
  // The conditions may be met only beyond what is clear. A counterexample to False shows that.
  Scope enumerable = scope;
  if (scope.max_order > enumerate::Enumeration::max_order)
    enumerable.max_order = enumerate::Enumeration::max_order;
  Stage any_met = assertion_stage({Statement::parse({"False"})}, {1}, enumerable);
  any_met.is_settled = [](const Tally& tally) {
    return std::get<Census>(tally[0]).has_met_conditions() || witness_in(tally[1]) != nullptr;
  };
  sweep.stages.push_back(std::move(any_met));
  return sweep;
}

}  // namespace tfvs::verify
