#pragma once

// Converts the description of a run to the pairs of keys and texts that a state file holds, and
// back. Only settings.cpp knows those keys.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

using Settings = std::map<std::string, std::string>;

Settings settings_of(RunDescription run);

/// Rebuilds the description of a run from stored `settings`, as the inverse of settings_of().
/// `rows` is the number of the run's claims or expressions. Throws std::logic_error for settings
/// that settings_of() would not produce.
RunDescription description_from(Settings settings, std::size_t rows);

}  // namespace tfvs::verify
