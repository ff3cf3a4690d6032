#include "tfvs/verify/cluster/stored_shards.hpp"

#include "tfvs/verify/runs/shards.hpp"
#include "tfvs/verify/runs/state_format.hpp"

namespace tfvs::verify {
namespace {

// A text that changes just when the findings tell a shard something new.
std::string gist_of(const RunState& findings) {
  std::string gist = "found:";
  for (const Evidence& row : findings.tally) {
    if (row.counterexample) gist += row.counterexample->digraph6;
    for (const auto& [key, entry] : row.histogram) gist += entry.first.digraph6;
  }
  for (const auto& [row, search] : findings.searches) {
    if (search.best) gist += search.best->witness.digraph6;
    for (const auto& [order, record] : search.orders)
      gist += record.ruled_out_by ? " " + std::to_string(order) : "";
  }
  return gist;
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
    shards_.push_back({shared_findings(load_shard_of(fresh(index), path))});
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
  one = {shared_findings(load_shard_of(one.state, path)), is_recent ? one.written : written};
}

bool StoredShards::take_news() {
  ShardSum sum(shards_[0].state);
  for (const Followed& one : shards_) sum.add(one.state);
  findings_ = shared_findings(sum.total());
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
    one.state = shared_findings(state);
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
