#include "tfvs/verify/search/assertion.hpp"

#include <algorithm>

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs::verify {
namespace {

// The histogram is sorted by order, so this is a smallest failure.
auto first_failure(const ValueHistogram& histogram) {
  return std::ranges::find_if(
      histogram, [](const auto& entry) { return entry.first.second == statement::Value(false); });
}

// Evaluates a counterexample again from its printed text, with an evaluator that has seen nothing
// else and takes no short cut.
Witness confirmed(const Statement& statement, const Scope& scope, const std::string& digraph6,
                  const Stop& stop) {
  const SmallTournament t{Tournament(io::parse_digraph6(digraph6))};
  statement::Evaluator plain(stop, statement::Evaluator::Shortcuts::none);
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

Stage assertion_stage(const std::vector<Statement>& statements,
                      const std::vector<std::size_t>& rows, const Scope& scope) {
  const auto check = [=](Piece& piece) {
    std::vector<Piece::CountsByOrder> held(rows.size());
    std::vector<char> is_open(rows.size(), 1);
    piece.for_each([&](const SmallTournament& t) {
      for (std::size_t i = 0; i < rows.size(); ++i) {
        if (is_open[i] == 0) continue;
        if (piece.evaluator().holds(statements[i])) {
          ++held[i][t.order()];
          continue;
        }
        HistogramEntry& failed = piece.evidence(rows[i]).histogram[{t.order(), false}];
        if (failed.count++ == 0)
          failed.first = confirmed(statements[i], scope, io::to_digraph6(t), piece.task().stop);
        // A file may still hold a smaller counterexample.
        if (piece.is_generated()) is_open[i] = 0;
        if (std::ranges::count(is_open, 1) == 0) Piece::end_loop();
      }
    });
    for (std::size_t i = 0; i < rows.size(); ++i) piece.add_counts(rows[i], held[i]);
  };
  const auto are_refuted = [rows, is_generated = scope.input.empty()](const Tally& tally) {
    return is_generated && std::ranges::all_of(rows, [&](std::size_t row) {
             return first_failure(tally[row].histogram) != tally[row].histogram.end();
           });
  };
  return {scope, check, are_refuted, statements, rows};
}

Sweep assertion_sweep(const Statement& statement, const Scope& scope) {
  return {{RunKind::conjecture, {RowDescription()}}, {assertion_stage({statement}, {0}, scope)}};
}

Verdict assertion_verdict(const RunState& state, std::size_t row) {
  Verdict verdict{.claim = state.description.rows.at(row).claim,
                  .method = state.description.input ? Method::input : Method::enumeration,
                  .extent = extent_of(state, row),
                  .counts_non_vacuous = false};
  RunExtent& extent = verdict.extent;
  Evidence& evidence = verdict.evidence;
  const ValueHistogram& histogram = state.tally.at(row).histogram;
  const auto failure = first_failure(histogram);
  const bool refuted = failure != histogram.end();
  const std::size_t last_order = refuted ? failure->first.first : extent.max_order;
  for (const auto& [key, entry] : histogram) {
    if (!refuted || key.first < last_order) evidence.tournaments += entry.count;
  }
  if (refuted) {
    evidence.counterexample = failure->second.first;
    ++evidence.tournaments;
    // The larger orders were passed over, and not found empty.
    extent.dies_at.reset();
    extent.next_order = std::min(extent.next_order, last_order);
    verdict.is_smallest = extent.is_whole && !extent.symmetry &&
                          (extent.is_generated ? extent.next_order == last_order : extent.finished);
  }
  evidence.checked = evidence.tournaments;
  verdict.status = status_of(evidence, extent.finished);
  if (extent.is_generated && extent.is_whole && !extent.symmetry)
    verdict.holds_up_to = extent.next_order - 1;
  verdict.every_order = verdict.status == Status::holds && extent.is_whole && extent.dies_at;
  verdict.orders = !extent.is_generated  ? "input"
                   : verdict.every_order ? "all"
                                         : "1-" + std::to_string(last_order);
  return verdict;
}

}  // namespace tfvs::verify
