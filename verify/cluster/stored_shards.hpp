#pragma once

#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// A run on a cluster is split into parts, called shards, and each shard saves its progress in a
/// file. This class reads those files and adds up their results.
class StoredShards {
 public:
  /// Loads the saved progress of the run that `plan` describes. The run is split into `count`
  /// parts, each with a file in `directory`. Writes a fresh file where one is missing or out of
  /// date. Throws InputError for a file that belongs to another run.
  StoredShards(const Plan& plan, std::string directory, std::size_t count);

  std::size_t size() const { return shards_.size(); }
  /// Reads the progress files of the shards (parts of a cluster run) in `which` again, and updates
  /// total(). Returns whether there is a new result to pass on to the workers: an example or
  /// counterexample, or a number of vertices at which a search has shown that none exists.
  bool refresh(const std::set<std::size_t>& which);
  const RunState& total() const { return total_; }

  /// Returns whether part `shard` of a cluster run still has tournaments to enumerate that may
  /// change the run's answer. Work by other methods, such as SAT, does not count.
  bool has_open_pieces(std::size_t shard) const { return with_open_pieces_.contains(shard); }
  /// Returns whether the run still waits for a search for an example or counterexample (by SAT,
  /// say) to finish. Plain enumeration of tournaments does not count as a search.
  bool has_open_search() const;
  std::size_t next_piece(std::size_t shard) const {
    return shards_[shard].shard.piece(shards_[shard].done);
  }
  std::size_t pieces_done() const;

 private:
  /// Reads the file in which part `shard` of the run saves its progress. Returns whether the file
  /// has changed since it was last read.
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
