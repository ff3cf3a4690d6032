#pragma once

// A long check is a fixed list of pieces. Threads, shards and resumed runs all work through that
// list, which is why they agree.

#include <functional>
#include <memory>
#include <numeric>
#include <string>

#include "tfvs/core/parallel.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"
#include "tfvs/verify/runs/state_file.hpp"

namespace tfvs::verify {

/// Tells a thread which piece to work on, and where to put what it finds.
struct Assignment {
  /// The piece's place within its part, and within the whole run.
  std::size_t index;
  std::uint64_t number;
  /// Receives what the piece finds.
  PieceRows& rows;
  const Stop& stop;
  const AwaitTurn& await_turn;
};

struct RunOptions;
class ClusterEngine;

/// The work of a run: its pieces, in parts such as the tournaments of one order, and its searches.
struct Plan {
  RunDescription description;
  struct Part {
    std::size_t pieces;
    /// Runs on several threads at once.
    std::function<void(const Assignment&)> work;
    /// Whether the findings so far make the rest of this part needless.
    std::function<bool(const Tally&)> is_needless{};
    /// The work of one piece, in smaller pieces. Null if that cannot be had.
    std::function<Part(std::size_t index, const Stop&)> split{};
    /// The number of tournaments, if it is known beforehand.
    std::optional<double> tournaments{};
  };
  std::vector<Part> parts{};
  /// Takes the place of `parts` for a file that is never held whole. It reads the file, hands over
  /// one part after another, and returns the number of tournaments.
  std::function<std::uint64_t(const std::function<void(const Part&)>&)> stream{};
  /// The number of tournaments in a file that is in `parts`.
  std::uint64_t input_size = 0;
  /// Searches the orders that are not swept, once the shard's pieces are done. It calls `on_change`
  /// when the state may be stored.
  std::function<void(RunState&, const RunOptions&, const std::function<void()>& on_change)>
      search{};
  /// What is done with the result on the user's own machine, such as shrinking a solver's failure.
  std::function<void(RunState&, const RunOptions&)> conclude{};
  /// Sees each piece's findings in turn, before they are added up. If this is set, only a few
  /// pieces are worked on ahead of their turn.
  std::function<void(PieceRows&)> drain{};
  IsStale is_stale{};
  /// Set if the pieces run a user's program or function, and counts the digraphs that it has met.
  /// Such code may have side effects, so no piece may be begun twice or beside the run's own jobs.
  std::shared_ptr<std::atomic<std::uint64_t>> user_code_counter{};

  std::size_t pieces() const {
    return std::transform_reduce(parts.begin(), parts.end(), std::size_t{0}, std::plus(),
                                 std::mem_fn(&Part::pieces));
  }
};

// The places where a plan can run.

/// On this machine's threads, as a whole or as one shard.
struct Here {};

/// On a cluster's worker, which goes on with one shard for a limited time.
struct AsTask {
  /// No piece is begun after so many seconds, and a search ends.
  double seconds;
  /// The sum of all shards, as far as they have come.
  std::optional<RunState> findings{};
};

/// In tasks that an engine runs. This needs a state directory.
struct OnCluster {
  /// Is called once the job has been checked, and only if there is work left.
  std::function<std::unique_ptr<ClusterEngine>(const Stop&)> connect;
  std::optional<std::size_t> shards{};
};

/// Only a few pieces are run, to estimate the work of the shard `of`.
struct AsSample {
  enumerate::Shard of{};
};

using Place = std::variant<Here, AsTask, OnCluster, AsSample>;

struct RunOptions {
  std::size_t jobs = 1;
  enumerate::Shard shard{};
  /// Where to keep the state. Empty to keep none.
  std::string state_directory{};
  Stop stop{};
  std::function<void(std::size_t done, std::size_t pieces)> progress{};
  /// Takes a few words on what a search is doing, where there is no telling how far it is.
  std::function<void(const std::string&)> activity = [](const std::string&) {};
  /// Is told early how many seconds the run will take, if that comes to days.
  std::function<void(double)> warn{};
  /// Takes what was assumed about an input or a solver.
  std::function<void(const std::string&)> note = [](const std::string&) {};
  /// Takes the lines of a listing as they come, unless the run is stored.
  std::function<void(std::string_view)> output{};
  ProofFolder proofs{};
  Place place{};

  template <class Where>
  bool runs() const {
    return std::holds_alternative<Where>(place);
  }
};

/// The state of a shard that has not begun, without the fingerprint of the generator.
RunState fresh_state(const Plan& plan, const enumerate::Shard& shard);

/// Works through the pieces and the searches of one shard, here or as a task. When stopped, returns
/// an unfinished state.
RunState run_shard(const Plan& plan, const RunOptions& options);

/// The first part in which the rest of a shard may change the answer, or else the number of parts.
std::size_t first_needed_part(const std::vector<Plan::Part>& parts, const RunState& shard);

}  // namespace tfvs::verify
