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
  /// The position of this unit of work within its group of units, a Plan::Part.
  std::size_t index;
  /// The position of this unit of work among all units of the run.
  std::uint64_t number;
  /// The map in which a thread stores the results of the work assigned to it. The key is the index
  /// of the claim or expression that a result is about.
  PieceRows& rows;
  const Stop& stop;
  const AwaitTurn& await_turn;
};

struct RunOptions;
class ClusterEngine;

/// Describes everything that a long computation, a *run*, has to do. First come the *pieces*, which
/// are units of work for one thread each. They are grouped into parts, such as checking all
/// tournaments of one order. A search, for example by SAT, may follow.
struct Plan {
  RunDescription description;
  struct Part {
    std::size_t pieces;
    /// Does the unit of work that the Assignment names, such as checking one batch of tournaments.
    /// This function is called from several threads at once.
    std::function<void(const Assignment&)> work;
    /// Given the results of a long computation so far, returns whether the rest of this phase of it
    /// can be skipped, for example because a counterexample has been found.
    std::function<bool(const Tally&)> is_needless{};
    /// A Part is a numbered list of units of work. This function cuts unit `index` into smaller
    /// units, and returns them as a new Part. Timing a few of those gives a quick estimate of the
    /// total running time. Null if the units cannot be cut.
    std::function<Part(std::size_t index, const Stop&)> split{};
    /// The number of tournaments that this phase of a computation goes through, if that number is
    /// known beforehand.
    std::optional<double> tournaments{};
  };
  std::vector<Part> parts{};
  /// If set, this function reads an input file of tournaments in batches, so that the file need not
  /// fit in memory. For each batch, it calls the given callback with a Part that describes the work
  /// of checking the batch. It returns the number of tournaments read.
  std::function<std::uint64_t(const std::function<void(const Part&)>&)> stream{};
  /// The number of tournaments in the run's input file. It is set only if the whole file is read
  /// before the run starts.
  std::uint64_t input_size = 0;
  /// An optional step of a long computation, which runs after all enumeration is done. It searches,
  /// for example by SAT, among the tournaments that were not enumerated, and records its results in
  /// the RunState. It calls `on_change` whenever that state may be saved.
  std::function<void(RunState&, const RunOptions&, const std::function<void()>& on_change)>
      search{};
  /// An optional last step that updates the results of a run, such as simplifying an instance on
  /// which a tested solver failed. It runs on the user's own machine, even after a run on a
  /// cluster.
  std::function<void(RunState&, const RunOptions&)> conclude{};
  /// A long computation is cut into numbered units of work. If set, this function receives each
  /// unit's results, by rising number, before they are added to the total. It is used to print
  /// lists of tournaments as they are found. Threads then work only a few units ahead, to limit the
  /// memory for waiting results.
  std::function<void(PieceRows&)> drain{};
  IsStale is_stale{};
  /// Counts the digraphs that a computation has passed to code supplied by the user, such as a
  /// solver under test. Null if no such code is called. Such code may have side effects, so if the
  /// counter is present, tfvs must not repeat any work, or use an extra thread to estimate the
  /// running time.
  std::shared_ptr<std::atomic<std::uint64_t>> user_code_counter{};

  std::size_t pieces() const {
    return std::transform_reduce(parts.begin(), parts.end(), std::size_t{0}, std::plus(),
                                 std::mem_fn(&Part::pieces));
  }
};

// The structs `Here`, `AsTask`, `OnCluster` and `AsSample` are the choices for where and how a long
// computation is carried out.

/// Selects that a run is carried out by the threads of this process, and not sent to a cluster.
struct Here {};

/// Says that this process is a worker on a cluster, which continues one share of a run for a
/// limited time.
struct AsTask {
  /// The worker's time limit. After this many seconds, no new unit of work is begun, and any search
  /// is stopped.
  double seconds;
  /// When a computation is spread over a cluster, these are the results that all workers have found
  /// so far. A worker uses them to skip needless work, as when another worker has found a
  /// counterexample.
  std::optional<RunState> findings{};
};

/// Says that the work is sent to the workers of a cluster, through Dask or Slurm. The run must have
/// a state directory.
struct OnCluster {
  /// Connects to the cluster. This function is called only after the user's request has been
  /// validated, and only if the run has work left.
  std::function<std::unique_ptr<ClusterEngine>(const Stop&)> connect;
  std::optional<std::size_t> shards{};
};

/// Selects that a run is not carried out, but that its duration is estimated by timing a small
/// sample of its work. `of` is the fraction of the run for which the estimate is wanted.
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
  /// When a run lists tournaments, this function receives the lines of the list as they are
  /// produced. It is not called if the run saves its progress in a directory.
  std::function<void(std::string_view)> output{};
  ProofFolder proofs{};
  Place place{};

  template <class Where>
  bool runs() const {
    return std::holds_alternative<Where>(place);
  }
};

/// Returns the record of progress with which the run `plan` starts, when nothing is done yet.
/// `shard` says which fraction of the run the record is for. The caller fills in
/// RunState::generator if the record is to be saved.
RunState fresh_state(const Plan& plan, const enumerate::Shard& shard);

/// Carries out the run that `plan` describes, in this process, and returns the results. If the run
/// is split among several processes, `options.shard` says which fraction to do here. If the run is
/// stopped, the results are marked as unfinished.
RunState run_shard(const Plan& plan, const RunOptions& options);

/// Finds where to resume a long computation that consists of the phases `parts`. `shard` holds one
/// process's progress and results. Returns the index of the first phase in which that process still
/// has work that may change the answer, or parts.size() if there is none.
std::size_t first_needed_part(const std::vector<Plan::Part>& parts, const RunState& shard);

}  // namespace tfvs::verify
