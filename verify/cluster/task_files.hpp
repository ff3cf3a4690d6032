#pragma once

// What a coordinator and its tasks tell each other, as files in the folder `cluster` of the state
// directory. Each run writes them afresh, so unlike the shards they are no stored format.

#include <filesystem>
#include <string>

#include "tfvs/io/input_files.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Why a task has ended.
struct TaskEnd {
  /// If not, its time was up.
  bool has_nothing_left = false;
  /// The message, if the job has met bad input, such as a value that does not exist.
  std::optional<std::string> input_error{};
  TFVS_FIELDS(has_nothing_left, input_error)
};

/// Throws InputError for an input that cannot be copied for the tasks, such as a pipe.
void require_regular_files(const io::InputFiles& inputs);

class TaskFiles {
 public:
  explicit TaskFiles(const std::string& directory)
      : folder_(std::filesystem::path(directory) / "cluster") {}

  std::string path(const std::string& name) const { return folder_ / name; }

  /// Stores the text of a job, with a copy of each file that it reads.
  void write_job(const std::string& text, const io::InputFiles& inputs) const;
  std::string read_job() const;
  /// Has each of the job's files read from its copy.
  void point_to_copies(io::InputFiles& inputs) const;

  void write_findings(const RunState& findings) const;
  std::optional<RunState> read_findings() const;

  void write_end(std::size_t shard, const TaskEnd& end) const;
  std::optional<TaskEnd> read_end(std::size_t shard) const;
  void remove_end(std::size_t shard) const;

  /// Where tasks put the proofs of their cubes.
  std::string proofs() const { return path("proofs"); }

 private:
  std::filesystem::path folder_;
};

}  // namespace tfvs::verify
