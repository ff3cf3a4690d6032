#pragma once

// `tfvs certify` tests a user's solver, which is given as a shell command, and can save its
// progress. To notice when the solver has changed since then, it also saves a hash of each file
// that the command names.

#include <optional>
#include <string>

namespace tfvs::verify {

/// Returns a line "hash name" for each program, script or settings file that the shell command
/// `command` names, and for each such file that those scripts name in turn.
std::string solver_files(const std::string& command);

/// Returns the name of a file whose content on this machine differs from its hash in `files`, if
/// there is such a file. `files` is a result of solver_files(). Missing files are ignored.
std::optional<std::string> changed_file_in(const std::string& files);

}  // namespace tfvs::verify
