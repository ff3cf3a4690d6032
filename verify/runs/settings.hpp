#pragma once

// Converts a RunDescription, which says what a run checks, to and from a map of strings. The map is
// saved on disk so that the run can be resumed. Only settings.cpp knows the map's keys.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

using Settings = std::map<std::string, std::string>;

Settings settings_of(RunDescription run);

/// Rebuilds the description of what a run checks from `settings`, the map of strings that
/// settings_of() made for saving it. `rows` is the number of claims or expressions that the run
/// checks. Throws std::logic_error for a map that settings_of() would not produce.
RunDescription description_from(Settings settings, std::size_t rows);

}  // namespace tfvs::verify
