#pragma once

// Runs a long check. The work is a fixed, numbered list of *pieces*, each of which one thread does
// in one go. A *shard* is one of M shares of the run, and takes every M-th piece. Because the list
// is fixed, the result is the same with any number of threads or shards, and after resuming.

#include <functional>
#include <memory>
#include <numeric>
#include <string>

#include "tfvs/core/parallel.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"
#include "tfvs/verify/runs/state_file.hpp"

namespace tfvs::verify {

/// Tells a thread which piece (unit of work) of a run to do, and where to put the results.
struct Assignment {
  /// The position of this unit of work: `index` counts within its Plan::Part, and `number` within
  /// the whole run.
  std::size_t index;
  std::uint64_t number;
  /// Receives the results of this unit of work, for each claim or expression that it checks.
  PieceRows& rows;
  const Stop& stop;
  const AwaitTurn& await_turn;
};

struct RunOptions;
class ClusterEngine;

/// The work of a run. It consists of *pieces*, the units of work for one thread, followed by any
/// searches with methods such as SAT. The pieces are grouped into parts, such as all tournaments of
/// one order.
struct Plan {
  RunDescription description;
  struct Part {
    std::size_t pieces;
    /// Does one unit of work. This function is called from several threads at once.
    std::function<void(const Assignment&)> work;
    /// Given the results so far, returns whether the rest of this part of the work can be skipped,
    /// as it can after a counterexample.
    std::function<bool(const Tally&)> is_needless{};
    /// Divides the unit of work number `index` into smaller units, so that an estimate can time a
    /// few of them. Null if the units cannot be divided.
    std::function<Part(std::size_t index, const Stop&)> split{};
    /// The number of tournaments in this part of the work, if that number is known beforehand.
    std::optional<double> tournaments{};
  };
  std::vector<Part> parts{};
  /// If set, this function supplies the work instead of `parts`, so that an input file need not be
  /// in memory all at once. It reads the file, passes one batch of work after another to its
  /// argument, and returns the number of tournaments read.
  std::function<std::uint64_t(const std::function<void(const Part&)>&)> stream{};
  /// The number of tournaments in the input file, if the whole file was read beforehand to make
  /// `parts`.
  std::uint64_t input_size = 0;
  /// Searches the orders that are not checked tournament by tournament. This function runs after
  /// all work in `parts` is done, and calls `on_change` whenever the state may be saved.
  std::function<void(RunState&, const RunOptions&, const std::function<void()>& on_change)>
      search{};
  /// A last step that is applied to the result on the user's own machine, even after a run on a
  /// cluster. An example is shrinking an instance on which a solver failed.
  std::function<void(RunState&, const RunOptions&)> conclude{};
  /// If set, this function gets the results of each unit of work, in sequence, before they are
  /// added to the total. A listing uses it to print its lines. Threads then work only a few units
  /// ahead, which bounds the memory.
  std::function<void(PieceRows&)> drain{};
  IsStale is_stale{};
  /// Counts the digraphs that were given to a user's own program or function. Null if the run calls
  /// no such code. That code may have side effects, so no unit of work may then be started twice,
  /// or be run on an extra thread for an estimate.
  std::shared_ptr<std::atomic<std::uint64_t>> user_code_counter{};

  std::size_t pieces() const {
    return std::transform_reduce(parts.begin(), parts.end(), std::size_t{0}, std::plus(),
                                 std::mem_fn(&Part::pieces));
  }
};

// The next four structs say where and how the work of a run is done.

/// Says that the work is done on this machine's threads. The work may be a whole run, or one share
/// of a run.
struct Here {};

/// Says that this process is a worker on a cluster, which continues one share of a run for a
/// limited time.
struct AsTask {
  /// The worker's time limit. After this many seconds, no new unit of work is begun, and any search
  /// is stopped.
  double seconds;
  /// The combined results so far of all shares of the run. They may show that some of this worker's
  /// work is needless.
  std::optional<RunState> findings{};
};

/// Says that the work is sent to the workers of a cluster, through Dask or Slurm. The run must have
/// a state directory.
struct OnCluster {
  /// Connects to the cluster. This function is called only after the job has been validated, and
  /// only if there is work left.
  std::function<std::unique_ptr<ClusterEngine>(const Stop&)> connect;
  std::optional<std::size_t> shards{};
};

/// Says that only a small sample of the work is done, to estimate how long the share `of` of the
/// run would take.
struct AsSample {
  enumerate::Shard of{};
};

using Place = std::variant<Here, AsTask, OnCluster, AsSample>;

struct RunOptions {
  std::size_t jobs = 1;
  enumerate::Shard shard{};
  /// The directory in which the run saves its progress, so that it can be resumed. Empty if nothing
  /// is to be saved.
  std::string state_directory{};
  Stop stop{};
  std::function<void(std::size_t done, std::size_t pieces)> progress{};
  /// Receives a short message on what the run is doing, during work such as a search whose progress
  /// cannot be measured.
  std::function<void(const std::string&)> activity = [](const std::string&) {};
  /// Is called early in the run with the estimated number of seconds, if the run will take days.
  std::function<void(double)> warn{};
  /// Receives notes for the user, such as what was assumed about an input or a solver.
  std::function<void(const std::string&)> note = [](const std::string&) {};
  /// Receives the lines of a list of tournaments as they are produced. This function is not used if
  /// the run has a state directory.
  std::function<void(std::string_view)> output{};
  ProofFolder proofs{};
  Place place{};

  template <class Where>
  bool runs() const {
    return std::holds_alternative<Where>(place);
  }
};

/// Returns the state of the share `shard` of `plan` before any work is done. RunState::generator is
/// left empty.
RunState fresh_state(const Plan& plan, const enumerate::Shard& shard);

/// Does the share `options.shard` of `plan` in this process, including the searches, and returns
/// the results. If the run is stopped, the returned state is unfinished.
RunState run_shard(const Plan& plan, const RunOptions& options);

/// Returns the index of the first of `parts` in which `shard`, the state of one share of a run, has
/// work left that may change the answer. Returns parts.size() if there is no such part.
std::size_t first_needed_part(const std::vector<Plan::Part>& parts, const RunState& shard);

}  // namespace tfvs::verify
