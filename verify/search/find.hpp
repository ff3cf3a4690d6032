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

enum class FindStatus { found, none, undecided };

inline const char* name_of(FindStatus status) {
  return std::array{"found", "none", "undecided"}.at(static_cast<std::size_t>(status));
}

struct FindResult {
  FindStatus status = FindStatus::undecided;
  SearchDescription asked;
  /// The symmetry to which the search was kept.
  std::optional<std::string> symmetry;
  Census record;
  /// The orders that were asked for, and are neither ruled out nor the witness's.
  std::vector<std::size_t> open_orders{};
  /// With an objective: whether no better value exists.
  bool is_optimal = false;
  bool misses_target = false;
  /// The method that gave the witness, or the proof for the last order.
  std::optional<SearchMethod> method{};

  /// Whether more work could change nothing that was asked.
  bool is_final() const {
    if (!record.best || !record.best->value) return status != FindStatus::undecided;
    return is_optimal || (asked.target && !misses_target);
  }
};

FindResult find_result_of(const RunState& state);

}  // namespace tfvs::verify
