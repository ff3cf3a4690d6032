#include "tfvs/verify/runs/run_state.hpp"

#include "tfvs/verify/runs/cycle_type.hpp"

namespace tfvs::verify {

std::string RunDescription::command() const {
  if (is<ListingRun>() && input) return "pick";
  return std::visit([](const auto& one) { return one.command; }, kind);
}

Tally empty_tally(const RunDescription& run) {
  return {run.rows.size(), run.has_native_checks() ? RowRecord(Evidence()) : Census()};
}

void add_to(RowRecord& sum, const RowRecord& more, bool maximizes) {
  if (auto* evidence = std::get_if<Evidence>(&sum)) return evidence->add(std::get<Evidence>(more));
  std::get<Census>(sum).add(std::get<Census>(more), maximizes);
}

const Witness* witness_in(const RowRecord& record) {
  if (const auto* evidence = std::get_if<Evidence>(&record))
    return evidence->counterexample ? &*evidence->counterexample : nullptr;
  const Finding* best = std::get<Census>(record).best();
  return best != nullptr ? &best->witness : nullptr;
}

bool RunState::has_order(std::size_t order) const {
  return !description.symmetry || !CycleType(*description.symmetry).lengths_on(order).empty();
}

void RunState::rule_out_swept_orders() {
  for (std::size_t row = 0; row < tally.size(); ++row) {
    const std::optional<GeneratedOrders>& swept = description.rows[row].orders;
    for (std::size_t nth = 0; swept && nth < swept->ends.size(); ++nth) {
      if (!has_order(swept->min + nth)) continue;
      OrderRecord& record = census(row).orders[swept->min + nth];
      if (shard.share_of(swept->ends[nth]) > done || record.found) break;
      record.rule_out(shard, SearchMethod::enumerate, name_of(SearchMethod::enumerate));
    }
  }
}

}  // namespace tfvs::verify
