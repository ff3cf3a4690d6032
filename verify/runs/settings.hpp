#pragma once

// A stored run keeps its description as text under keys. No other file knows those keys.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

using Settings = std::map<std::string, std::string>;

/// Throws std::invalid_argument for a name that is not in search_method_names.
SearchMethod search_method_named(const std::string& name);

Settings settings_of(const RunDescription& run);

/// The inverse of settings_of. Throws std::logic_error for settings that it would not give.
RunDescription description_from(const Settings& settings, std::size_t rows);

/// Throws std::invalid_argument for an unknown name.
enumerate::DigraphClass digraph_class_named(const std::string& name);

}  // namespace tfvs::verify
