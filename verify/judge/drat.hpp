#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "tfvs/core/stop.hpp"

namespace tfvs::judge {

/// Checks that the DRAT text `proof` refutes the DIMACS text `formula`. Returns the fault, or
/// nothing if the proof is right. Both come as text, so that the checker shares no code with what
/// made them. Throws Stopped.
std::optional<std::string> find_proof_fault(std::string_view formula, std::string_view proof,
                                            const Stop& stop = {});

}  // namespace tfvs::judge
