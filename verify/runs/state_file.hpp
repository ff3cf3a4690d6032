#pragma once

#include <string>

#include "tfvs/core/error.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// A function that decides whether the `stored` results are out of date for the run that is
/// `wanted`. If so, the run starts afresh instead of resuming.
using IsStale = std::function<bool(const RunState& stored, const RunDescription& wanted)>;

/// Thrown when another process holds the lock on a path that this process needs.
class PathIsTaken : public InputError {
  using InputError::InputError;
};

/// A lock that keeps a second process from working on a path for as long as this object exists.
class FileLock {
 public:
  /// Locks `path`, and creates its directory if needed. If another process holds the lock, throws
  /// PathIsTaken with the message `rival`.
  FileLock(const std::string& path, const std::string& rival);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

 private:
  int descriptor_ = -1;
};

std::string state_path(const std::string& directory, const enumerate::Shard& shard);
RunState load_state(const std::string& path);
/// Checks that the saved progress `found`, read from `path`, is for the same computation as
/// `wanted`, and for the same shard (one machine's part of the work). Throws InputError if not.
void require_same_shard(const RunState& found, const std::string& path, const RunState& wanted);

/// The file in which one shard (share) of a run saves its progress. The file is locked against
/// other processes for as long as this object exists.
class StateFile {
 public:
  StateFile(const std::string& directory, const enumerate::Shard& shard);

  /// Loads the saved progress of a run from this file. Returns `fresh` instead if the file does not
  /// exist, or if `is_stale` says that it is out of date. Throws InputError, and leaves the file
  /// alone, if the file is damaged or belongs to another run.
  RunState resume_or(const RunState& fresh, const IsStale& is_stale) const;
  void save(const RunState& state);
  /// Saves `state`, unless the last save was only a moment ago.
  void save_if_due(const RunState& state);

 private:
  std::string path_;
  FileLock lock_;
  Stop::Clock::time_point next_save_;
};

/// A computation can be split into parts, called shards, which each save their progress in a file.
/// Returns the shards that have such a file directly in `directory`, judging by file names alone.
std::vector<enumerate::Shard> shards_in(const std::string& directory);

/// Adds up the stored shards (shares) of a run that lie in `directory` and its subdirectories.
/// Throws InputError, naming the shard, if a shard is missing, repeated, unfinished, damaged or
/// from another run.
///
/// If shards are only missing or unfinished, `accepts_gap` is first called with the partial total
/// and the error message. If it returns true, the partial total is returned. This serves a run that
/// has found a counterexample, which is valid without the other shards.
RunState merge_shards(
    const std::string& directory,
    const std::function<bool(const RunState&, const std::string&)>& accepts_gap = {});

}  // namespace tfvs::verify
