#pragma once

#include <string>

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Whether a stored state no longer counts for the run that is wanted now.
using IsStale = std::function<bool(const RunState& stored, const RunDescription& wanted)>;

/// The file of one shard in a state directory, locked against a second process while this object
/// lives.
class StateFile {
 public:
  StateFile(const std::string& directory, const enumerate::Shard& shard);
  StateFile(const StateFile&) = delete;
  StateFile& operator=(const StateFile&) = delete;
  ~StateFile();

  /// The stored state, or `fresh` if there is none or it is stale. A file that is damaged or
  /// belongs to another run throws InputError, and is left as it is.
  RunState resume_or(const RunState& fresh, const IsStale& is_stale) const;
  void save(const RunState& state);
  /// Saves unless that was done a moment ago.
  void save_if_due(const RunState& state);

 private:
  std::string path_;
  int lock_ = -1;
  Stop::Clock::time_point next_save_;
};

/// What the run without shards in `directory` was asked, if there is one.
std::optional<RunDescription> stored_description(const std::string& directory);

/// Adds up the shards in and below `directory`. Throws InputError, naming the shard, if one is
/// missing, repeated, unfinished, damaged or from another run.
///
/// With shards missing or unfinished, `accepts_gap` gets the unfinished total and the message, and
/// may let it stand: a counterexample needs no other shard.
RunState merge_shards(
    const std::string& directory,
    const std::function<bool(const RunState&, const std::string&)>& accepts_gap = {});

}  // namespace tfvs::verify
