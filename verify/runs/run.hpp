#pragma once

// A long check is a fixed list of pieces. Threads, shards and resumed runs all work through that
// list, which is why they agree.

#include <functional>
#include <memory>
#include <string>

#include "tfvs/core/parallel.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/verify/runs/state_file.hpp"

namespace tfvs::verify {

/// One piece, as it is handed to a thread.
struct Task {
  /// The piece's place within its part, and within the whole run.
  std::size_t index;
  std::uint64_t number;
  /// Receives what the piece finds.
  PieceRows& rows;
  const Stop& stop;
  const AwaitTurn& await_turn;
};

struct RunOptions;

/// Work that goes on once all pieces are done. It calls `on_change` when the state may be stored.
using FollowUp =
    std::function<void(RunState&, const RunOptions&, const std::function<void()>& on_change)>;

/// The pieces of a run, in parts such as the tournaments of one order.
struct Plan {
  RunDescription description;
  struct Part {
    std::size_t pieces;
    /// Runs on several threads at once.
    std::function<void(const Task&)> work;
    /// Whether the findings so far make the rest of this part needless.
    std::function<bool(const Tally&)> is_needless{};
    /// The work of one piece, in smaller pieces. Null if that cannot be had.
    std::function<Part(std::size_t index, const Stop&)> split{};
    /// The number of tournaments, if it is known beforehand.
    std::optional<double> tournaments{};
  };
  std::vector<Part> parts{};
  /// Sees each piece's findings in turn, before they are added up. If this is set, only a few
  /// pieces are worked on ahead of their turn.
  std::function<void(PieceRows&)> drain{};
  IsStale is_stale{};
  /// The number of the first piece. A long file is run in several plans, one after another.
  std::uint64_t first_piece = 0;
  FollowUp follow_up{};
  /// Set if the pieces run a user's program or function, and counts the digraphs that it has met.
  /// Such code may have side effects, so no piece may be begun twice or beside the run's own jobs.
  std::shared_ptr<std::atomic<std::uint64_t>> user_code_counter{};
};

/// For a shard that `tfvs cluster` runs a while at a time, and whose own report nobody reads.
struct ClusterTask {
  /// No piece is begun after so many seconds, and a search ends.
  double seconds;
  /// The sum of all shards, as far as they have come.
  std::optional<RunState> findings;
};

struct RunOptions {
  std::size_t jobs = 1;
  enumerate::Shard shard{};
  /// Where to keep the state. Empty to keep none.
  std::string state_directory{};
  Stop stop{};
  std::function<void(std::size_t done, std::size_t pieces)> progress{};
  /// Takes a few words on what a search is doing, where there is no telling how far it is.
  std::function<void(const std::string&)> activity{};
  /// Is told early if the run will take days.
  std::function<void(const std::string&)> warn{};
  /// Is given the plan, in place of this machine's threads.
  std::function<RunState(const Plan&, const RunOptions&)> takes_over{};
  std::optional<ClusterTask> task{};
};

/// The state of a shard that has not begun, without the fingerprint of the generator.
RunState fresh_state(const Plan& plan, const enumerate::Shard& shard);

/// Works through the plan's pieces. When stopped, returns an unfinished state.
RunState run_plan(const Plan& plan, const RunOptions& options);

/// Whether the rest of a shard can no longer change the answer, given the sum of all shards.
bool is_rest_needless(const Plan& plan, RunState shard, const RunState& findings);

}  // namespace tfvs::verify
