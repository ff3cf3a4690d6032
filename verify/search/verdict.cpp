#include "tfvs/verify/search/verdict.hpp"

namespace tfvs::verify {

RunExtent extent_of(const RunState& state, std::size_t row) {
  const RowDescription& description = state.description.rows.at(row);
  RunExtent extent{.where = description.where.value_or(""),
                   .symmetry = state.description.symmetry,
                   .finished = state.finished(),
                   .is_whole = state.is_whole()};
  if (!description.orders) return extent;
  const GeneratedOrders& orders = *description.orders;
  extent.is_generated = true;
  extent.next_order = extent.min_order = orders.min;
  extent.max_order = orders.max;
  for (const std::size_t end : orders.ends) {
    if (state.shard.share_of(end) > state.done) break;
    extent.finished = ++extent.next_order > orders.max;
  }
  extent.saw_whole_class = extent.is_complete() && !orders.is_pruned_by_scores && !extent.symmetry;
  extent.dies_at = orders.dies_at;
  const std::size_t reached = state.tally.at(row).reached;
  if (!extent.dies_at && extent.saw_whole_class && reached < orders.max)
    extent.dies_at = std::max(reached + 1, orders.min);
  return extent;
}

Status status_of(const Evidence& evidence, bool finished) {
  if (evidence.counterexample) return Status::refuted;
  return finished && evidence.checked > 0 ? Status::holds : Status::undecided;
}

Verdict native_verdict(const RunState& state, std::size_t row) {
  return {state.description.rows.at(row).claim,
          state.description.input ? Method::input : Method::enumeration,
          status_of(state.tally[row], state.finished()), state.tally[row], extent_of(state, row)};
}

}  // namespace tfvs::verify
