#pragma once

// Converts a RunDescription to and from pairs of key and text, the form in which it is saved so
// that the run can be resumed. Only settings.cpp knows the keys.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

using Settings = std::map<std::string, std::string>;

Settings settings_of(RunDescription run);

/// Rebuilds the description of a run from stored `settings`, as the inverse of settings_of().
/// `rows` is the number of claims or expressions that the run checks. Throws std::logic_error for
/// settings that settings_of() would not produce.
RunDescription description_from(Settings settings, std::size_t rows);

}  // namespace tfvs::verify
