#pragma once

// Runs sbatch, squeue, scancel and sinfo.

#include <string>
#include <string_view>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::verify::slurm {

using Words = std::vector<std::string>;

struct Reply {
  bool succeeded = false;
  std::string output;
  /// What the command wrote to standard error, on one line.
  std::string errors;

  /// Whether the errors contain one of the phrases, in any case. The phrases are in lower case.
  bool mentions(std::initializer_list<std::string_view> phrases) const;
  /// Whether the controller did not answer. It may have acted on the request all the same.
  bool is_unanswered() const;
};

/// The words as a command for the shell, in which each stays one word.
std::string shell_line(const Words& words);

/// Shell code that unsets the variables which would hide jobs from squeue and scancel, or change
/// the form of an answer. The variables that say where and how a job should run are kept.
std::string unset_disturbing_variables();

/// Runs a shell command that calls Slurm's command `name`. Throws InputError if there is no such
/// command, and Stopped.
Reply run_command(const std::string& name, const std::string& command, const Stop& stop);

}  // namespace tfvs::verify::slurm
