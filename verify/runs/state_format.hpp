#pragma once

#include <string>
#include <string_view>

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// The RunState::generator of a run that this program stores.
std::string current_generator();

/// The state as one JSON object with a version and a checksum. docs/formats.md lists the keys.
std::string format_state(const RunState& state);

/// Parses a stored state. Throws InputError if the text is truncated, altered or of a later
/// version.
RunState parse_state(std::string_view text, const std::string& file);

}  // namespace tfvs::verify
