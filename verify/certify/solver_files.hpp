#pragma once

// Stored results count only for the solver that earned them. A shell command can stay the same
// while the solver changes, so a stored run is tied to the files that the command names.

#include <optional>
#include <string>

namespace tfvs::verify {

/// A line "hash name" for each program, script or settings file that `command` names, and that
/// those scripts name in turn.
std::string solver_files(const std::string& command);

/// The name of a file in the list `files` that exists here with another content, if there is one.
std::optional<std::string> changed_file_in(const std::string& files);

}  // namespace tfvs::verify
