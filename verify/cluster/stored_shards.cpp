#include "tfvs/verify/cluster/stored_shards.hpp"

#include "tfvs/verify/runs/shards.hpp"
#include "tfvs/verify/runs/state_format.hpp"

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
}

bool StoredShards::take_news() {
  ShardSum sum(shards_[0].state);
  for (const Followed& one : shards_) sum.add(one.state);
  findings_ = sum.total(0);
  return std::exchange(news_, gist_of(findings_)) != news_;
}

bool StoredShards::is_open(std::size_t shard) const {
  return !is_rest_needless(plan_, shards_[shard].state, findings_);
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

RunState StoredShards::total() {
  ShardSum sum(shards_[0].state);
  for (Followed& one : shards_) {
    const RunState state = load_shard_of(one.state, state_path(directory_, one.state.shard));
    one.state = summary_of(state);
    sum.add(state);
  }
  take_news();
  std::optional<std::size_t> first_open;
  for (std::size_t shard = 0; shard < size(); ++shard) {
    if (is_open(shard)) first_open = std::min(first_open.value_or(SIZE_MAX), next_piece(shard));
  }
  return sum.total(first_open);
}

}  // namespace tfvs::verify
