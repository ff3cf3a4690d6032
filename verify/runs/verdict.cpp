#include "tfvs/verify/runs/verdict.hpp"

#include "tfvs/enumerate/cycle_types.hpp"

namespace tfvs::verify {
namespace {

// The first order from `order` on that is still open, in the whole run or in this shard's share.
std::size_t first_open_order(const RunState& state, const Census& census, std::size_t order,
                             std::size_t max_order) {
  const auto is_ruled_out = [&] {
    const auto record = census.orders.find(order);
    return record != census.orders.end() && record->second.finished_by();
  };
  while (order <= max_order && (!state.has_order(order) || is_ruled_out())) ++order;
  return order;
}

void read_swept_orders(RunExtent& extent, const RunState& state, const Census& census,
                       const GeneratedOrders& swept) {
  extent.is_generated = true;
  extent.min_order = swept.min;
  extent.max_order = swept.max;
  extent.next_order = first_open_order(state, census, swept.min, swept.max);
  extent.finished |= !swept.ends.empty() && extent.next_order > swept.max;
  extent.saw_whole_class = extent.is_complete() && !swept.is_pruned_by_scores && !extent.symmetry;
  extent.dies_at = swept.dies_at;
  if (!extent.dies_at && extent.saw_whole_class && census.reached < swept.max)
    extent.dies_at = std::max(census.reached + 1, swept.min);
}

// A list is the same whichever method has made it, so its searched orders are read like swept ones.
void read_listed_orders(RunExtent& extent, const RunState& state, const Census& census,
                        GeneratedOrders orders, const SearchDescription& search) {
  orders.max = search.max_order;
  extent.finished = first_open_order(state, census, orders.min, orders.max) > orders.max;
  read_swept_orders(extent, state, census, orders);
}

void read_searched_orders(RunExtent& extent, const RunState& state, const Census& census,
                          const SearchDescription& search, bool is_about_something) {
  if (!extent.is_generated) extent.min_order = search.min_order;
  extent.is_generated = true;
  extent.max_order = search.max_order;
  extent.next_order = first_open_order(state, census, extent.min_order, search.max_order);
  const Finding* best = census.best();
  if (best == nullptr) {
    extent.finished = extent.next_order > search.max_order &&
                      (is_about_something || census.meets_conditions.has_value());
  } else if (best->value) {
    extent.finished = census.ruled_out_by(best->order) || search.is_on_target(*best->value);
  } else {
    // Unlike a conjecture, `find` does not go on to look for a smaller witness.
    extent.finished = extent.next_order == best->order || state.description.is<FindRun>();
  }
}

// Adds up the orders below `end`. Where enumeration has not counted an order, a formula knows the
// number of all its tournaments, but not that of one shard, under a condition or in another class.
// If the run wants a list, every method counts.
void read_records(Verdict& verdict, const Census& census, const RowDescription& asked, bool is_list,
                  std::size_t end) {
  const RunExtent& extent = verdict.extent;
  const bool has_formula = extent.kind == DigraphClass::tournament && extent.is_whole &&
                           extent.where.empty() && !extent.symmetry;
  bool is_known = extent.is_whole || !verdict.is_by_search || is_list;
  mpz_class count = verdict.found ? 1 : 0;
  for (const auto& [order, record] : census.orders) {
    if (order >= end) break;
    if (record.ruled_out_by) verdict.ruled_out[order] = *record.ruled_out_by;
    if (!is_list && asked.is_searched(order) && record.ruled_out_by != SearchMethod::enumerate)
      continue;
    if (record.has_uncounted == false) {
      count += static_cast<unsigned long>(record.tournaments);
    } else if (!has_formula) {
      is_known = false;
    } else if (record.ruled_out_by) {
      count += enumerate::count_tournaments(order);
    }
  }
  verdict.checked = verdict.tournaments = is_known ? std::optional(count) : std::nullopt;
}

std::string orders_covered(const Verdict& verdict) {
  const RunExtent& extent = verdict.extent;
  if (!extent.is_generated) return "input";
  if (verdict.every_order) return "all";
  const std::string last = std::to_string(verdict.found ? verdict.found->order : extent.max_order);
  if (!verdict.found || !verdict.is_by_search || extent.finished) return "1-" + last;
  return extent.next_order > 1 ? "1-" + std::to_string(extent.next_order - 1) + "," + last : last;
}

void read_census(Verdict& verdict, const RunState& state, std::size_t row) {
  const RowDescription& asked = state.description.rows[row];
  const Census& census = state.census(row);
  RunExtent& extent = verdict.extent;
  if (const Finding* best = census.best()) verdict.found = *best;
  const std::optional<Finding>& found = verdict.found;
  const bool searches_list = asked.search && asked.orders && state.description.lists();
  if (searches_list) {
    read_listed_orders(extent, state, census, *asked.orders, *asked.search);
  } else if (asked.orders) {
    read_swept_orders(extent, state, census, *asked.orders);
  }
  const bool dies_out = extent.is_complete() && extent.dies_at;
  verdict.every_order = dies_out && !found && census.has_met_conditions();
  // A catalogue is complete once no tournament is left that could grow into a member. Its `reached`
  // is one more than the order of the last such tournament.
  if (state.description.is<CatalogueRun>())
    verdict.every_order =
        dies_out || (extent.saw_whole_class && census.reached <= extent.max_order);
  verdict.is_by_search = searches_list || (asked.search && !verdict.every_order &&
                                           (!found || asked.is_searched(found->order)));

  // A statement holds only if it was about something. Without a condition, only a file or a shard
  // can be empty.
  const bool takes_all = extent.where.empty() || state.description.is<FindRun>();
  bool is_about_something = census.has_met_conditions() || (takes_all && verdict.is_by_search);
  std::size_t end = SIZE_MAX;
  if (verdict.is_by_search && !searches_list) {
    read_searched_orders(extent, state, census, *asked.search, is_about_something);
  } else if (found || asked.search) {
    end = found ? found->order : extent.max_order + 1;
  }
  read_records(verdict, census, asked, searches_list, end);
  // Where the count is not known, tournaments were passed over, so there were some.
  is_about_something |= takes_all && !verdict.tournaments.has_value();
  if (extent.finished && is_about_something) verdict.status = Status::holds;
  if (found) verdict.status = Status::refuted;

  const bool is_plain = extent.is_whole && !extent.symmetry;
  verdict.is_smallest = found && is_plain &&
                        (extent.is_generated ? extent.next_order == found->order : extent.finished);
  if (is_plain && extent.is_generated) verdict.holds_up_to = extent.next_order - 1;
  if (verdict.every_order && asked.search) verdict.holds_up_to = asked.search->max_order;
  if (verdict.is_by_search && census.orders.contains(extent.next_order))
    verdict.too_large_for = census.orders.at(extent.next_order).too_large_for();
  verdict.orders = orders_covered(verdict);
  for (const auto& [order, method] : verdict.settled()) {
    if (method == SearchMethod::sat) verdict.method = Method::sat;
    if (method == SearchMethod::symmetric) verdict.method = Method::symmetric;
    if (method == SearchMethod::glue) verdict.method = Method::gluing;
  }
}

}  // namespace

MethodsByOrder Verdict::settled() const {
  MethodsByOrder methods = ruled_out;
  if (found && extent.is_generated) methods[found->order] = found->method;
  return methods;
}

void Verdict::rest_on(const Evidence& evidence, bool finished) {
  tournaments = static_cast<unsigned long>(evidence.tournaments);
  checked = static_cast<unsigned long>(evidence.checked);
  non_vacuous = static_cast<unsigned long>(evidence.non_vacuous);
  const bool has_open_case = evidence.solver_record().unsettled > 0;
  status = finished && evidence.checked > 0 && !has_open_case ? Status::holds : Status::undecided;
  if (!evidence.counterexample) return;
  found = {*evidence.counterexample, 0};
  status = Status::refuted;
}

Verdict verdict_of(const RunState& state, std::size_t row) {
  const RowDescription& asked = state.description.rows.at(row);
  Verdict verdict{.claim = asked.claim,
                  .method = state.description.input ? Method::input : Method::enumeration,
                  .extent = {.where = asked.where.value_or(""),
                             .symmetry = state.description.symmetry,
                             .finished = state.finished(),
                             .is_whole = state.is_whole(),
                             .kind = asked.kind}};
  if (const auto* evidence = std::get_if<Evidence>(&state.tally.at(row))) {
    verdict.rest_on(*evidence, state.finished());
  } else {
    read_census(verdict, state, row);
  }
  return verdict;
}

}  // namespace tfvs::verify
