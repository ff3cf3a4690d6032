#pragma once

// A stored run keeps its description as text under keys. No other file knows those keys.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

using Settings = std::map<std::string, std::string>;

Settings settings_of(RunDescription run);

/// The inverse of settings_of. Throws std::logic_error for settings that it would not give.
RunDescription description_from(Settings settings, std::size_t rows);

}  // namespace tfvs::verify
