#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace tfvs {

/// Checks, step by step from the front, that the DRAT text `proof` refutes the DIMACS text
/// `formula`. Returns what is wrong, or nothing if it does. It takes text so that it shares no code
/// with what made either.
std::optional<std::string> find_proof_fault(std::string_view formula, std::string_view proof);

}  // namespace tfvs
