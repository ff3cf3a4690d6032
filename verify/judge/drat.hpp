#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "tfvs/core/stop.hpp"

namespace tfvs::judge {

/// Checks, step by step from the front, that the DRAT text `proof` refutes the DIMACS text
/// `formula`. Returns what is wrong, or nothing if it does. It takes text so that it shares no code
/// with what made either. Throws Stopped.
std::optional<std::string> find_proof_fault(std::string_view formula, std::string_view proof,
                                            const Stop& stop = {});

}  // namespace tfvs::judge
