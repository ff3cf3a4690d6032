#include "tfvs/verify/runs/shards.hpp"

namespace tfvs::verify {
namespace {

void keep_better(std::optional<Finding>& best, const std::optional<Finding>& other,
                 const RowDescription& row) {
  if (!other) return;
  const bool maximizes = row.search && row.search->maximize;
  if (!best || other->order < best->order ||
      (maximizes ? other->value > best->value : other->value < best->value))
    best = other;
}

// In a survey, false is just a value.
ValueHistogram first_failure_in(const Evidence& evidence, RunKind kind) {
  for (const auto& entry : evidence.histogram) {
    if (kind != RunKind::survey && entry.first.second == statement::Value(false)) return {entry};
  }
  return {};
}

}  // namespace

ShardSum::ShardSum(RunState any_shard) : total_(std::move(any_shard)), shards_(total_.shard.count) {
  total_.shard = {};
  total_.pieces = total_.done = total_.pieces_of_all_shards;
  total_.tally = Tally(total_.tally.size());
  total_.searches.clear();
}

void ShardSum::add(const RunState& shard) {
  for (std::size_t row = 0; row < total_.tally.size(); ++row)
    total_.tally[row].add(shard.tally[row]);
  if (shards_ == 1) {
    total_.searches = shard.searches;
    return;
  }
  adopt_searches(total_, shard);
  for (const auto& [row, search] : shard.searches) {
    for (const auto& [order, theirs] : search.orders) {
      OrderRecord& ours = total_.searches[row].orders[order];
      ours.types_ruled_out.insert(theirs.types_ruled_out.begin(), theirs.types_ruled_out.end());
      ours.is_formula_too_large |= theirs.is_formula_too_large;
      // The shares of different ways do not fit together.
      for (const std::string& way : theirs.share_ruled_out_by) {
        if (++shares_[{row, order}][way] < shards_) continue;
        ours.share_ruled_out_by.insert(way);
        const bool is_listed = way == name_of(SearchMethod::enumerate);
        if (!ours.ruled_out_by || !is_listed)
          ours.ruled_out_by = is_listed ? SearchMethod::enumerate : SearchMethod::sat;
      }
    }
  }
}

RunState ShardSum::total(std::optional<std::size_t> first_open_piece) const {
  RunState total = total_;
  if (!first_open_piece) return total;
  total.done = *first_open_piece;
  total.pieces = SIZE_MAX;
  return total;
}

RunState shared_findings(const RunState& state) {
  RunState findings = state;
  for (Evidence& row : findings.tally) {
    Evidence refutation;
    refutation.counterexample = row.counterexample;
    refutation.histogram = first_failure_in(row, state.description.kind);
    row = std::move(refutation);
  }
  return findings;
}

void adopt_refutations(RunState& shard, const RunState& findings) {
  const std::uint64_t next_piece = shard.shard.piece(shard.done);
  for (std::size_t row = 0; row < shard.tally.size(); ++row) {
    const Evidence& theirs = findings.tally.at(row);
    Evidence& ours = shard.tally[row];
    if (theirs.counterexample && theirs.counterexample->piece < next_piece && !ours.counterexample)
      ours.counterexample = theirs.counterexample;
    for (const auto& failure : theirs.histogram) {
      if (failure.second.first.piece < next_piece) ours.histogram.insert(failure);
    }
  }
}

void adopt_searches(RunState& shard, const RunState& findings) {
  for (const auto& [row, theirs] : findings.searches) {
    Census& ours = shard.searches[row];
    keep_better(ours.best, theirs.best, shard.description.rows.at(row));
    for (const auto& [order, record] : theirs.orders) {
      if (!ours.ruled_out_by(order)) ours.orders[order].ruled_out_by = record.ruled_out_by;
    }
  }
}

}  // namespace tfvs::verify
