#pragma once

// The files through which `tfvs cluster` and its worker processes (tasks) talk to each other. They
// lie in the folder `cluster` of the state directory. Each run writes them afresh, so their format,
// unlike that of the state files, need not stay stable.

#include <filesystem>
#include <string>

#include "tfvs/io/input_files.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// The report that a worker process on a cluster leaves to say why it ended.
struct TaskEnd {
  /// True if starting the worker again would be useless, because it has finished its part of the
  /// run or has met bad input. False if work may be left, as when its time ran out.
  bool has_nothing_left = false;
  /// The error message, if the worker ended because of bad input, such as an expression that has no
  /// value on some tournament.
  std::optional<std::string> input_error{};
  TFVS_FIELDS(has_nothing_left, input_error)
};

/// Throws InputError if one of `inputs` is not a regular file, and so cannot be copied for a
/// cluster's workers. A pipe is an example.
void require_regular_files(const io::InputFiles& inputs);

class TaskFiles {
 public:
  explicit TaskFiles(const std::string& directory)
      : folder_(std::filesystem::path(directory) / "cluster") {}

  std::string path(const std::string& name) const { return folder_ / name; }

  /// Stores `text`, the job as JSON, for the workers to read, with a copy of each of the files
  /// `inputs`.
  void write_job(const std::string& text, const io::InputFiles& inputs) const;
  std::string read_job() const;
  /// Redirects each path in `inputs` to the copy of that input file which write_job() made for the
  /// workers on a cluster.
  void point_to_copies(io::InputFiles& inputs) const;

  void write_findings(const RunState& findings) const;
  std::optional<RunState> read_findings() const;

  void write_end(std::size_t shard, const TaskEnd& end) const;
  std::optional<TaskEnd> read_end(std::size_t shard) const;
  void remove_end(std::size_t shard) const;

  /// Returns the folder in which workers save the SAT proofs for their shares of a search.
  std::string proofs() const { return path("proofs"); }

 private:
  std::filesystem::path folder_;
};

}  // namespace tfvs::verify
