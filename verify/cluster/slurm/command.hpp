#pragma once

// Runs Slurm's commands sbatch, squeue, scancel and sinfo.

#include <string>
#include <string_view>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::verify::slurm {

using Words = std::vector<std::string>;

struct Reply {
  bool succeeded = false;
  std::string output;
  /// The text that the Slurm command wrote to standard error, joined into one line.
  std::string errors;

  /// Returns whether `errors` contains one of `phrases`, ignoring case. The phrases must be given
  /// in lower case.
  bool mentions(std::initializer_list<std::string_view> phrases) const;
  /// Returns whether the command failed because Slurm's controller did not answer. The controller
  /// may have acted on the request all the same.
  bool is_unanswered() const;
};

/// Joins `words` into a shell command, with quoting so that each stays one word.
std::string shell_line(const Words& words);

/// Returns shell code that unsets the environment variables which would hide jobs from squeue and
/// scancel, or change the form of Slurm's output. The variables that say where and how a job should
/// run are kept.
std::string unset_disturbing_variables();

/// Runs the shell command `command`, which calls the Slurm program `name`. Throws InputError if
/// that program is not found, and Stopped if `stop` ends the wait.
Reply run_command(const std::string& name, const std::string& command, const Stop& stop);

}  // namespace tfvs::verify::slurm
