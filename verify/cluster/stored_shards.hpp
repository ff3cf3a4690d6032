#pragma once

#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Watches the state files of all shards (shares) of a run on a cluster, and keeps the sum of their
/// results.
class StoredShards {
 public:
  /// Reads the state files of the `count` shares of `plan` from `directory`. Writes a fresh file
  /// where one is missing or out of date. Throws InputError for a file that belongs to another run.
  StoredShards(const Plan& plan, std::string directory, std::size_t count);

  std::size_t size() const { return shards_.size(); }
  /// Reads the state files of the shares `which` again, and updates total(). Returns whether there
  /// is news that workers should hear: a newly found tournament, or an order that a search has
  /// newly decided.
  bool refresh(const std::set<std::size_t>& which);
  const RunState& total() const { return total_; }

  /// Returns whether the share number `shard` of the run has tournaments left to check that may
  /// change the answer. Searches do not count here.
  bool has_open_pieces(std::size_t shard) const { return with_open_pieces_.contains(shard); }
  /// Returns whether the verdict on some claim or statement still depends on an unfinished search.
  bool has_open_search() const;
  std::size_t next_piece(std::size_t shard) const {
    return shards_[shard].shard.piece(shards_[shard].done);
  }
  std::size_t pieces_done() const;

 private:
  /// Reads the state file of the share number `shard`. Returns whether the file has changed since
  /// it was last read.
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
