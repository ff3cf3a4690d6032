#pragma once

// A long check is a fixed list of pieces. Threads, shards and resumed runs all work through that
// list, which is why they agree.

#include <functional>
#include <string>

#include "tfvs/core/parallel.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs {

/// One piece, as it is handed to a thread.
struct Task {
  /// Within its part.
  std::size_t index;
  /// For its findings.
  PieceRows& rows;
  const Stop& stop;
  const AwaitTurn& await_turn;
};

struct Plan {
  Settings settings;
  std::size_t rows = 0;
  struct Part {
    std::size_t pieces;
    /// Runs on several threads at once.
    std::function<void(const Task&)> work;
    /// Whether the findings so far make the rest of this part needless.
    std::function<bool(const Tally&)> is_needless{};
  };
  std::vector<Part> parts;
  /// Sees each piece's findings in turn, before they are added up. With this, few pieces run ahead.
  std::function<void(PieceRows&)> drain{};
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
