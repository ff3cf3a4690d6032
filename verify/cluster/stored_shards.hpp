#pragma once

#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Follows the files of all shards of a run.
class StoredShards {
 public:
  /// Makes the files that are missing or stale. Throws InputError for one from another run.
  StoredShards(const Plan& plan, std::string directory, std::size_t count);

  std::size_t size() const { return shards_.size(); }
  /// Reads the files of these shards again, and brings total() up to date. Returns whether a shard
  /// could learn something new from that.
  bool refresh(const std::set<std::size_t>& which);
  const RunState& total() const { return total_; }

  /// Whether the shard has pieces left that may change the answer.
  bool has_open_pieces(std::size_t shard) const { return with_open_pieces_.contains(shard); }
  /// Whether some row's verdict waits for a search.
  bool has_open_search() const;
  std::size_t next_piece(std::size_t shard) const {
    return shards_[shard].shard.piece(shards_[shard].done);
  }
  std::size_t pieces_done() const;

 private:
  /// Returns whether the file has changed.
  bool read(std::size_t shard);
  void add_up();

  const Plan& plan_;
  std::string directory_;
  std::vector<RunState> shards_;
  std::vector<std::uint64_t> hashes_;
  std::set<std::size_t> with_open_pieces_;
  RunState total_;
  std::string news_;
};

}  // namespace tfvs::verify
