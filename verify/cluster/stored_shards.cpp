#include "tfvs/verify/cluster/stored_shards.hpp"

#include "tfvs/verify/runs/state_format.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::verify {
namespace {

// A text that changes just when the findings tell a shard something new.
std::string gist_of(const RunState& findings) {
  std::string gist = "found:";
  for (std::size_t row = 0; row < findings.tally.size(); ++row) {
    if (const Witness* witness = witness_in(findings.tally[row])) gist += witness->digraph6;
    const RowDescription& asked = findings.description.rows[row];
    if (!asked.search) continue;
    for (const auto& [order, record] : findings.census(row).orders)
      gist += record.ruled_out_by && asked.is_searched(order) ? " " + std::to_string(order) : "";
  }
  return gist;
}

// The state without what may be large, and is of no use to other shards.
RunState summary_of(RunState state) {
  for (RowRecord& row : state.tally) {
    auto* census = std::get_if<Census>(&row);
    if (census == nullptr) continue;
    census->lines.clear();
    for (auto& [order, record] : census->orders) record.values.clear();
  }
  return state;
}

}  // namespace

StoredShards::StoredShards(const Plan& plan, std::string directory, std::size_t count)
    : plan_(plan), directory_(std::move(directory)) {
  const std::string generator = current_generator();
  const auto fresh = [&](std::size_t index) {
    RunState state = fresh_state(plan, {index, count});
    state.generator = generator;
    return state;
  };
  // A run is stale as a whole, for one finished shard does not make it finished.
  std::optional<RunState> sample;
  for (std::size_t index = 0; index < count && plan.is_stale; ++index) {
    const std::string path = state_path(directory_, {index, count});
    if (std::filesystem::exists(path) && (!sample || sample->finished())) sample = load_state(path);
  }
  const bool is_stale = sample && plan.is_stale(*sample, plan.description);
  for (std::size_t index = 0; index < count; ++index) {
    const std::string path = state_path(directory_, {index, count});
    if (is_stale || !std::filesystem::exists(path))
      StateFile(directory_, {index, count}).save(fresh(index));
    shards_.push_back({summary_of(load_shard_of(fresh(index), path))});
  }
}

void StoredShards::refresh(std::size_t shard) {
  Followed& one = shards_[shard];
  const std::string path = state_path(directory_, one.state.shard);
  const auto written = std::filesystem::last_write_time(path);
  // Two writes within the clock's grain would look like one.
  const bool is_recent =
      std::filesystem::file_time_type::clock::now() - written < std::chrono::seconds(2);
  if (written == one.written) return;
  one = {summary_of(load_shard_of(one.state, path)), is_recent ? one.written : written};
  has_changed_ = true;
}

void StoredShards::settle(const ShardSum& sum) {
  const RunState heard = sum.total(0);
  std::optional<std::size_t> first_open;
  for (std::size_t shard = 0; shard < size(); ++shard) {
    RunState informed = shards_[shard].state;
    adopt_findings(informed, heard);
    shards_[shard].has_open_pieces = first_needed_part(plan_.parts, informed) < plan_.parts.size();
    if (has_open_pieces(shard))
      first_open = std::min(first_open.value_or(SIZE_MAX), next_piece(shard));
  }
  findings_ = sum.total(first_open);
}

bool StoredShards::take_news() {
  if (!std::exchange(has_changed_, false)) return false;
  ShardSum sum(shards_[0].state);
  for (const Followed& one : shards_) sum.add(one.state);
  settle(sum);
  return std::exchange(news_, gist_of(findings_)) != news_;
}

bool StoredShards::has_open_search() const {
  for (std::size_t row = 0; plan_.search && row < findings_.tally.size(); ++row) {
    const Verdict verdict = verdict_of(findings_, row);
    if (verdict.is_by_search && !verdict.extent.finished) return true;
  }
  return false;
}

std::size_t StoredShards::next_piece(std::size_t shard) const {
  const RunState& state = shards_[shard].state;
  return state.shard.piece(state.done);
}

std::size_t StoredShards::pieces_done() const {
  std::size_t done = 0;
  for (const Followed& one : shards_) done += one.state.done;
  return done;
}

RunState StoredShards::total() && {
  ShardSum sum(shards_[0].state);
  for (Followed& one : shards_) {
    const RunState state = load_shard_of(one.state, state_path(directory_, one.state.shard));
    one.state = summary_of(state);
    sum.add(state);
  }
  settle(sum);
  return std::move(findings_);
}

}  // namespace tfvs::verify
