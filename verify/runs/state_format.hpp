#pragma once

#include <string>
#include <string_view>

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Returns a fingerprint of the sequence in which this build of tfvs generates tournaments. A saved
/// run stores it, because the saved progress is valid only for the same sequence.
std::string current_generator();

/// Returns `state` as one JSON object, with a format version and a checksum.
/// docs/maintainers/stored-files.md lists the keys.
std::string format_state(const RunState& state);

/// Parses the text of a state file. `file` names the file in messages. Throws InputError if the
/// text is truncated, altered or in a later format version.
RunState parse_state(std::string_view text, const std::string& file);

}  // namespace tfvs::verify
