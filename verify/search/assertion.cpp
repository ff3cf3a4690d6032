#include "tfvs/verify/search/assertion.hpp"

#include <algorithm>

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs {
namespace {

// The smallest order comes first.
auto first_failure(const Census& census) {
  return std::ranges::find_if(census.values,
                              [](const auto& entry) { return entry.first.second == "false"; });
}

// From the printed text, by an evaluator that has seen nothing else and takes no short cut.
Witness confirmed(const Statement& statement, const Scope& scope, const std::string& digraph6,
                  const Stop& stop) {
  const SmallTournament t{Tournament(parse_digraph6(digraph6))};
  Evaluator plain(stop, Evaluator::Shortcuts::none);
  plain.set_tournament(t);
  if (!plain.holds(scope.where) || plain.holds(statement)) {
    throw std::logic_error(digraph6 + " is no counterexample without the plan");
  }
  Witness witness{.digraph6 = digraph6, .values = plain.reasons_for(statement)};
  for (const auto& [part, value] : witness.values) {
    ((witness.reason += witness.reason.empty() ? "" : "; ") += part) += " is " + value;
  }
  if (witness.reason.empty()) witness.reason = "the statement is false";
  return witness;
}

}  // namespace

Question assertion_question(const std::vector<Statement>& statements,
                            const std::vector<std::size_t>& rows, const Scope& scope) {
  const auto examine = [=](Piece& piece) {
    std::vector<Piece::CountsByOrder> held(rows.size());
    std::vector<char> is_open(rows.size(), 1);
    piece.for_each([&](const SmallTournament& t) {
      for (std::size_t i = 0; i < rows.size(); ++i) {
        if (is_open[i] == 0) continue;
        if (piece.evaluator().holds(statements[i])) {
          ++held[i][t.order()];
          continue;
        }
        Census::Seen& failed = piece.seen(rows[i], t.order(), "false");
        if (failed.count++ == 0)
          failed.first = confirmed(statements[i], scope, to_digraph6(t), piece.task().stop);
        // A file may still hold a smaller one.
        if (piece.is_generated()) is_open[i] = 0;
        if (std::ranges::count(is_open, 1) == 0) Piece::end_walk();
      }
    });
    for (std::size_t i = 0; i < rows.size(); ++i) piece.add_counts(rows[i], held[i]);
  };
  const auto are_refuted = [rows](const Tally& tally) {
    return std::ranges::all_of(rows, [&](std::size_t row) {
      return first_failure(tally.rows[row].census) != tally.rows[row].census.values.end();
    });
  };
  return {scope, examine, statements, are_refuted, {}, rows};
}

Sweep assertion_sweep(const Statement& statement, const Scope& scope) {
  return {{{"command", "conjecture"}}, 1, {assertion_question({statement}, {0}, scope)}};
}

Outcome outcome_of(const RunState& state, std::size_t row) {
  Outcome outcome{extent_of_row(state, row)};
  RunExtent& extent = outcome.extent;
  const Census& census = state.tally.rows.at(row).census;
  const auto failure = first_failure(census);
  const bool refuted = failure != census.values.end();
  for (const auto& [key, seen] : census.values) {
    if (!refuted || key.first < failure->first.first) outcome.tournaments += seen.count;
  }
  if (refuted) {
    outcome.status = Status::refuted;
    outcome.counterexample = failure->second.first;
    ++outcome.tournaments;
    // The larger orders were passed over, and not found empty.
    extent.dies_at.reset();
    outcome.counterexample_order = failure->first.first;
    extent.next_order = std::min(extent.next_order, outcome.counterexample_order);
    outcome.is_smallest =
        extent.is_whole &&
        (extent.is_generated ? extent.next_order == outcome.counterexample_order : extent.finished);
  } else if (extent.finished && outcome.tournaments > 0) {
    outcome.status = Status::holds;
  }
  if (extent.is_generated && extent.is_whole) outcome.holds_up_to = extent.next_order - 1;
  outcome.every_order = outcome.status == Status::holds && extent.is_whole && extent.dies_at;
  return outcome;
}

}  // namespace tfvs
