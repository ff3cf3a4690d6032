#include "tfvs/verify/runs/shards.hpp"

namespace tfvs::verify {

ShardSum::ShardSum(RunState any_shard) : total_(std::move(any_shard)), shards_(total_.shard.count) {
  total_.shard = {};
  total_.pieces = total_.done = total_.pieces_of_all_shards;
  total_.tally = empty_tally(total_.description);
}

void ShardSum::add(const RunState& shard) {
  for (std::size_t row = 0; row < total_.tally.size(); ++row) {
    const RowDescription& asked = total_.description.rows[row];
    add_to(total_.tally[row], shard.tally[row], asked.maximizes());
    if (!asked.search || shards_ == 1) continue;
    for (const auto& [order, record] : shard.census(row).orders) {
      if (!asked.is_searched(order)) continue;
      auto& shards_by_way = shares_[{row, order}];
      for (const std::string& way : record.share_ruled_out_by) ++shards_by_way[way];
    }
  }
}

RunState ShardSum::total(std::optional<std::size_t> first_open_piece) const {
  RunState total = total_;
  if (first_open_piece) {
    total.done = *first_open_piece;
    total.pieces = SIZE_MAX;
  }
  total.rule_out_swept_orders();
  const std::string by_enumeration = name_of(SearchMethod::enumerate);
  for (const auto& [place, shards_by_way] : shares_) {
    OrderRecord& record = total.census(place.first).orders[place.second];
    // The shares of different ways do not fit together.
    for (const auto& [way, shards] : shards_by_way) {
      if (shards < shards_) continue;
      record.share_ruled_out_by.insert(way);
      if (way != by_enumeration) record.ruled_out_by = SearchMethod::sat;
      if (!record.ruled_out_by) record.ruled_out_by = SearchMethod::enumerate;
    }
    // A shard may know that an order is ruled out although another shard's count has been lost.
    if (!record.share_ruled_out_by.contains(by_enumeration)) record.has_uncounted = true;
  }
  return total;
}

void adopt_findings(RunState& shard, const RunState& findings) {
  const auto is_passed = [&](const Witness& witness) {
    return witness.piece < shard.shard.piece(shard.done);
  };
  for (std::size_t row = 0; row < shard.tally.size(); ++row) {
    if (auto* ours = std::get_if<Evidence>(&shard.tally[row])) {
      const std::optional<Witness>& theirs = findings.evidence(row).counterexample;
      if (theirs && is_passed(*theirs) && !ours->counterexample) ours->counterexample = theirs;
      continue;
    }
    const RowDescription& asked = shard.description.rows[row];
    for (const auto& [order, theirs] : findings.census(row).orders) {
      const bool is_searched = asked.is_searched(order);
      if (is_searched ? !shard.finished() : !theirs.found || !is_passed(theirs.found->witness))
        continue;
      OrderRecord& ours = shard.census(row).orders[order];
      ours.keep_better(theirs.found, asked.maximizes());
      if (!ours.ruled_out_by) ours.ruled_out_by = theirs.ruled_out_by;
    }
  }
}

}  // namespace tfvs::verify
