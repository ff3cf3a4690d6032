#pragma once

// A long check is a fixed list of pieces. Threads, shards and resumed runs all work through that
// list, which is why they agree.

#include <functional>
#include <map>
#include <string>

#include "tfvs/core/parallel.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs {

/// Everything that the results of a run depend on. Only runs that agree on it can be joined.
using Settings = std::map<std::string, std::string>;

/// One piece, as it is handed to a thread.
struct Task {
  /// Within its part.
  std::size_t index;
  /// For its findings.
  std::vector<Evidence>& rows;
  const Stop& stop;
  const AwaitTurn& await_turn;
};

/// How far a shard has come. This is what `--state` stores.
struct RunState {
  Settings settings;
  Shard shard;
  std::size_t pieces = 0;
  /// The first so many pieces of the shard are in the tally.
  std::size_t done = 0;
  Tally tally{};

  bool finished() const { return done == pieces; }
};

struct Plan {
  Settings settings;
  std::size_t rows = 0;
  struct Part {
    std::size_t pieces;
    /// Runs on several threads at once.
    std::function<void(const Task&)> work;
    /// Whether the findings so far make the rest of this part needless.
    std::function<bool(const Tally&)> is_moot{};
  };
  std::vector<Part> parts;
  /// Sees each piece's findings in turn, before they are added up. With this, few pieces run ahead.
  std::function<void(Tally&)> drain{};
  /// Whether a stored state of this run no longer counts. The run then starts afresh.
  std::function<bool(const RunState&)> is_stale{};
};

struct RunOptions {
  std::size_t jobs = 1;
  Shard shard{};
  /// Empty to keep no state.
  std::string state_directory{};
  Stop stop{};
  std::function<void(std::size_t done, std::size_t pieces)> progress{};
};

/// Returns early, with an unfinished state, if told to stop.
RunState run(const Plan& plan, const RunOptions& options);

}  // namespace tfvs
