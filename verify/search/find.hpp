#pragma once

// Looks for one tournament that meets some conditions, or for the best one.

#include "tfvs/verify/search/methods/schedule.hpp"

namespace tfvs::verify {

/// An optimum can seldom be proved, so the search for one has a time limit unless another is given.
inline constexpr double default_seconds_for_objective = 60;

/// Throws InputError unless the expression is a number, and the target a constant such as -7/3.
Objective objective_of(const Statement& expression, bool maximizes,
                       const std::optional<std::string>& target);

/// When stopped, returns a state that says what is ruled out. Throws InputError.
RunState run_find(const Question& question, const SearchOptions& options, const RunOptions& run);

}  // namespace tfvs::verify
