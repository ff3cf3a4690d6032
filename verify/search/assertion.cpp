#include "tfvs/verify/search/statement_sweeps.hpp"

#include <algorithm>

#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

Stage assertion_stage(const std::vector<Statement>& statements,
                      const std::vector<std::size_t>& rows, const Scope& scope) {
  const auto check = [=](Piece& piece) {
    piece.for_each_failure(statements, rows, [&](std::size_t nth, const SmallDigraph& digraph) {
      if (auto& found = piece.census(rows[nth]).orders[digraph.order()].found; !found) {
        found = {confirmed({scope.where, statements[nth]}, {digraph}, piece.assignment().stop),
                 digraph.order()};
        found->witness.piece = piece.assignment().number;
      }
      // A file may still hold a smaller counterexample.
      return !piece.is_generated();
    });
  };
  const auto are_refuted = [rows, is_generated = scope.input.empty()](const Tally& tally) {
    return is_generated && std::ranges::all_of(rows, [&](std::size_t row) {
             return witness_in(tally[row]) != nullptr;
           });
  };
  return {scope, check, are_refuted, statements, rows};
}

Sweep assertion_sweep(const Statement& statement, const Scope& scope) {
  return {{{ConjectureRun(), {RowDescription()}}}, {assertion_stage({statement}, {0}, scope)}};
}

}  // namespace tfvs::verify
