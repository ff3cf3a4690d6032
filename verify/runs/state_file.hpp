#pragma once

#include <string>

#include "tfvs/core/error.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Whether a stored state no longer counts for the run that is wanted now.
using IsStale = std::function<bool(const RunState& stored, const RunDescription& wanted)>;

/// Another process holds a lock that is needed.
class PathIsTaken : public InputError {
  using InputError::InputError;
};

/// Keeps a second process from working on a path, while this object lives.
class FileLock {
 public:
  /// Makes the path's directory. Throws PathIsTaken with the text `rival`.
  FileLock(const std::string& path, const std::string& rival);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

 private:
  int descriptor_ = -1;
};

std::string state_path(const std::string& directory, const enumerate::Shard& shard);
RunState load_state(const std::string& path);
/// Throws InputError unless what was `found` at `path` is the same shard of the same run as
/// `wanted`.
void require_same_shard(const RunState& found, const std::string& path, const RunState& wanted);

/// The file of one shard in a state directory, locked against a second process while this object
/// lives.
class StateFile {
 public:
  StateFile(const std::string& directory, const enumerate::Shard& shard);

  /// The stored state, or `fresh` if there is none or it is stale. A file that is damaged or
  /// belongs to another run throws InputError, and is left as it is.
  RunState resume_or(const RunState& fresh, const IsStale& is_stale) const;
  void save(const RunState& state);
  /// Saves unless that was done a moment ago.
  void save_if_due(const RunState& state);

 private:
  std::string path_;
  FileLock lock_;
  Stop::Clock::time_point next_save_;
};

/// The shards that have a state file directly in `directory`. The files are not read.
std::vector<enumerate::Shard> shards_in(const std::string& directory);

/// Adds up the shards in and below `directory`. Throws InputError, naming the shard, if one is
/// missing, repeated, unfinished, damaged or from another run.
///
/// With shards missing or unfinished, `accepts_gap` gets the unfinished total and the message, and
/// may let it stand: a counterexample needs no other shard.
RunState merge_shards(
    const std::string& directory,
    const std::function<bool(const RunState&, const std::string&)>& accepts_gap = {});

}  // namespace tfvs::verify
