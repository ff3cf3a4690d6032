#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "tfvs/core/stop.hpp"

namespace tfvs::judge {

/// A function that returns the next part of a DRAT proof, in whole steps, or nothing at the end of
/// the proof. A long proof thus never has to be in memory all at once.
using NextSteps = std::function<std::optional<std::string>()>;

/// Checks that the DRAT proof which `next_steps` supplies refutes `formula`, which is in DIMACS
/// format. Returns a description of the fault, or nothing if the proof is correct. Formula and
/// proof come as text, so that the checker shares no code with their producers. Throws Stopped.
std::optional<std::string> find_proof_fault(std::string_view formula, const NextSteps& next_steps,
                                            const Stop& stop = {});

/// Returns a function that supplies the whole text `proof` on its first call, and nothing
/// afterwards.
inline NextSteps all_at_once(std::string proof) {
  return [rest = std::optional(std::move(proof))]() mutable { return std::exchange(rest, {}); };
}

}  // namespace tfvs::judge
