#pragma once

#include <filesystem>

#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/runs/shards.hpp"

namespace tfvs::verify {

/// Follows the files of all shards of a run. Of each it holds only what may matter to
/// the other shards.
class StoredShards {
 public:
  /// Makes the files that are missing or stale. Throws InputError for one from another run.
  StoredShards(const Plan& plan, std::string directory, std::size_t count);

  std::size_t size() const { return shards_.size(); }
  /// Reads the shard's file again, if it has changed.
  void refresh(std::size_t shard);

  /// Brings findings() up to date. Returns whether they are worth more to a shard than before.
  bool take_news();
  /// The sum of all shards, without their lines and their values.
  const RunState& findings() const { return findings_; }

  /// Whether the shard has pieces left that may change the answer.
  bool has_open_pieces(std::size_t shard) const { return shards_[shard].has_open_pieces; }
  /// Whether some row's verdict waits for a search.
  bool has_open_search() const;
  std::size_t next_piece(std::size_t shard) const;
  std::size_t pieces_done() const;

  /// The whole run, from the files.
  RunState total() &&;

 private:
  struct Followed {
    RunState state;
    std::filesystem::file_time_type written{};
    bool has_open_pieces = true;
  };

  /// Sets findings() to the sum of the shards that `sum` has been given.
  void settle(const ShardSum& sum);

  const Plan& plan_;
  std::string directory_;
  std::vector<Followed> shards_;
  RunState findings_;
  std::string news_;
  bool has_changed_ = true;
};

}  // namespace tfvs::verify
