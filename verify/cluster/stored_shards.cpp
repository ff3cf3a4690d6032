#include "tfvs/verify/cluster/stored_shards.hpp"

#include <filesystem>

#include "tfvs/io/input_file.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/runs/shards.hpp"
#include "tfvs/verify/runs/state_format.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::verify {
namespace {

// A text that changes just when the findings tell a shard something new.
std::string gist_of(const RunState& findings) {
  std::string gist;
  for (std::size_t row = 0; row < findings.tally.size(); ++row) {
    if (const Witness* witness = witness_in(findings.tally[row])) gist += witness->digraph6;
    const RowDescription& asked = findings.description.rows[row];
    if (!asked.search) continue;
    for (const auto& [order, record] : findings.census(row).orders)
      gist += record.ruled_out_by && asked.is_searched(order) ? " " + std::to_string(order) : "";
  }
  return gist;
}

}  // namespace

StoredShards::StoredShards(const Plan& plan, std::string directory, std::size_t count)
    : plan_(plan), directory_(std::move(directory)), hashes_(count) {
  // A run is stale as a whole, for one finished shard does not make it finished.
  std::optional<RunState> sample;
  for (std::size_t index = 0; index < count && plan.is_stale; ++index) {
    const std::string path = state_path(directory_, {index, count});
    if (std::filesystem::exists(path) && (!sample || sample->finished())) sample = load_state(path);
  }
  const bool is_stale = sample && plan.is_stale(*sample, plan.description);
  const std::string generator = current_generator();
  for (std::size_t index = 0; index < count; ++index) {
    RunState& fresh = shards_.emplace_back(fresh_state(plan, {index, count}));
    fresh.generator = generator;
    if (is_stale || !std::filesystem::exists(state_path(directory_, fresh.shard)))
      StateFile(directory_, fresh.shard).save(fresh);
    read(index);
  }
  add_up();
}

bool StoredShards::read(std::size_t shard) {
  const std::string path = state_path(directory_, shards_[shard].shard);
  const std::string text = io::read_file(path);
  const std::uint64_t hash = io::hash_of(text);
  if (std::exchange(hashes_[shard], hash) == hash) return false;
  RunState stored = parse_state(text, path);
  require_same_shard(stored, path, shards_[shard]);
  shards_[shard] = std::move(stored);
  return true;
}

void StoredShards::add_up() {
  const RunState heard = sum_of(shards_, 0);
  std::optional<std::size_t> first_open;
  with_open_pieces_.clear();
  for (std::size_t shard = 0; shard < size(); ++shard) {
    RunState informed = shards_[shard];
    adopt_findings(informed, heard);
    if (first_needed_part(plan_.parts, informed) == plan_.parts.size()) continue;
    with_open_pieces_.insert(shard);
    first_open = std::min(first_open.value_or(SIZE_MAX), next_piece(shard));
  }
  total_ = sum_of(shards_, first_open);
}

bool StoredShards::refresh(const std::set<std::size_t>& which) {
  if (std::ranges::count_if(which, [&](std::size_t shard) { return read(shard); }) > 0) add_up();
  const std::string news = gist_of(total_);
  return std::exchange(news_, news) != news;
}

bool StoredShards::has_open_search() const {
  for (std::size_t row = 0; plan_.search && row < total_.tally.size(); ++row) {
    const Verdict verdict = verdict_of(total_, row);
    if (verdict.is_by_search && !verdict.extent.finished) return true;
  }
  return false;
}

std::size_t StoredShards::pieces_done() const {
  std::size_t done = 0;
  for (const RunState& shard : shards_) done += shard.done;
  return done;
}

}  // namespace tfvs::verify
