#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "tfvs/core/stop.hpp"

namespace tfvs::judge {

/// Gives the next whole steps of a proof, or nothing at its end. A long proof is so never held.
using NextSteps = std::function<std::optional<std::string>()>;

/// Checks that the DRAT text of a proof refutes the DIMACS text `formula`. Returns the fault, or
/// nothing if the proof is right. Both come as text, so that the checker shares no code with what
/// made them. Throws Stopped.
std::optional<std::string> find_proof_fault(std::string_view formula, const NextSteps& next_steps,
                                            const Stop& stop = {});

/// A proof that comes in one part.
inline NextSteps all_at_once(std::string proof) {
  return [rest = std::optional(std::move(proof))]() mutable { return std::exchange(rest, {}); };
}

}  // namespace tfvs::judge
