#pragma once

// Stored results count only for the solver that earned them. A shell command does not say what that
// is, so this goes by the files that it names.

#include <optional>
#include <string>

namespace tfvs::verify {

/// A line "hash name" for each program, script or settings file that `command` names, and that
/// those scripts name in turn.
std::string solver_files(const std::string& command);

/// One of those files that exists here with another content.
std::optional<std::string> changed_file_in(const std::string& files);

}  // namespace tfvs::verify
