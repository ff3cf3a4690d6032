#include "tfvs/verify/search/assertion.hpp"

#include <algorithm>

#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {
namespace {

// The histogram is sorted by order, so this is a smallest failure.
auto first_failure(const ValueHistogram& histogram) {
  return std::ranges::find_if(
      histogram, [](const auto& entry) { return entry.first.second == statement::Value(false); });
}

// Adds to a verdict on the swept orders what the search above them has found out.
void add_search(Verdict& verdict, const SearchDescription& asked, const Census& record) {
  RunExtent& extent = verdict.extent;
  Evidence& evidence = verdict.evidence;
  const bool has_swept_all = extent.finished;
  extent.max_order = asked.max_order;
  extent.saw_whole_class = false;
  verdict.was_searched = true;
  for (const auto& [order, one] : record.orders) {
    if (!one.ruled_out_by) continue;
    verdict.methods[order] = *one.ruled_out_by;
    if (one.ruled_out_by != SearchMethod::enumerate) continue;
    if (extent.where.empty() && !extent.symmetry) {
      verdict.by_formula += enumerate::count_tournaments(order);
    } else {
      evidence.checked = evidence.tournaments += one.tournaments;
      verdict.lacks_count |= one.has_uncounted.value_or(true);
    }
  }
  const auto is_settled = [&](std::size_t order) {
    return record.ruled_out_by(order) ||
           (extent.symmetry && CycleType(*extent.symmetry).lengths_on(order).empty());
  };
  while (has_swept_all && extent.next_order <= asked.max_order && is_settled(extent.next_order))
    ++extent.next_order;
  if (!extent.symmetry) verdict.holds_up_to = extent.next_order - 1;
  verdict.is_too_large = record.orders.contains(extent.next_order) &&
                         record.orders.at(extent.next_order).is_formula_too_large;
  verdict.orders = "1-" + std::to_string(asked.max_order);
  extent.finished = extent.next_order > asked.max_order && record.meets_conditions;
  verdict.status =
      extent.finished && record.meets_conditions == true ? Status::holds : Status::undecided;
  if (const auto& best = record.best) {
    verdict.status = Status::refuted;
    evidence.counterexample = best->witness;
    evidence.checked = ++evidence.tournaments;
    verdict.methods[best->order] = best->method;
    verdict.counterexample_order = best->order;
    verdict.found_under = best->symmetry;
    extent.finished = extent.next_order == best->order;
    verdict.is_smallest = extent.finished && !extent.symmetry;
    verdict.orders = extent.finished         ? "1-"
                     : extent.next_order > 1 ? "1-" + std::to_string(extent.next_order - 1) + ","
                                             : "";
    verdict.orders += std::to_string(best->order);
  }
  for (const auto& [order, method] : verdict.methods) {
    if (method != SearchMethod::enumerate)
      verdict.method = method == SearchMethod::sat ? Method::sat : Method::symmetric;
  }
}

}  // namespace

Stage assertion_stage(const std::vector<Statement>& statements,
                      const std::vector<std::size_t>& rows, const Scope& scope) {
  const auto check = [=](Piece& piece) {
    piece.for_each_failure(statements, rows, [&](std::size_t nth, const SmallTournament& t) {
      HistogramEntry& failed = piece.evidence(rows[nth]).histogram[{t.order(), false}];
      if (failed.count++ == 0)
        failed.first = confirmed({scope.where, statements[nth]}, {t}, piece.task().stop);
      // A file may still hold a smaller counterexample.
      return !piece.is_generated();
    });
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
  const auto is_reported = [&](std::size_t order) { return !refuted || order < last_order; };
  // A formula counts a whole order, so it cannot stand in for one shard or an unfinished order.
  const std::set<std::size_t>& uncounted = state.tally[row].uncounted_orders;
  for (const std::size_t order : uncounted) {
    if (!is_reported(order)) continue;
    verdict.lacks_count |= !extent.is_whole;
    if (order < extent.next_order) verdict.by_formula += enumerate::count_tournaments(order);
  }
  for (const auto& [key, entry] : histogram) {
    if (is_reported(key.first) && !uncounted.contains(key.first))
      evidence.tournaments += entry.count;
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
  if (verdict.lacks_count && extent.finished && !refuted) verdict.status = Status::holds;
  if (extent.is_generated && extent.is_whole && !extent.symmetry)
    verdict.holds_up_to = extent.next_order - 1;
  verdict.every_order = verdict.status == Status::holds && extent.is_whole && extent.dies_at;
  verdict.orders = !extent.is_generated  ? "input"
                   : verdict.every_order ? "all"
                                         : "1-" + std::to_string(last_order);
  for (std::size_t order = extent.min_order; order < extent.next_order && extent.is_whole;
       ++order) {
    if (!extent.symmetry || !CycleType(*extent.symmetry).lengths_on(order).empty())
      verdict.methods[order] = SearchMethod::enumerate;
  }
  if (refuted && extent.is_generated) verdict.methods[last_order] = SearchMethod::enumerate;
  const std::optional<SearchDescription>& search = state.description.rows.at(row).search;
  if (search && verdict.every_order) verdict.holds_up_to = search->max_order;
  if (search && !refuted && !verdict.every_order)
    add_search(verdict, *search, state.searches.contains(row) ? state.searches.at(row) : Census());
  return verdict;
}

}  // namespace tfvs::verify
