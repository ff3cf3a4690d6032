#pragma once

// Whether a statement is true of every tournament in a scope.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs {

/// The statements share one walk and its invariants. The findings of each go in its row.
Question assertion_question(const std::vector<Statement>& statements,
                            const std::vector<std::size_t>& rows, const Scope& scope);

Sweep assertion_sweep(const Statement& statement, const Scope& scope);

struct Outcome {
  RunExtent extent;
  /// Undecided if the run was stopped, or if no tournament met the conditions.
  Status status = Status::undecided;
  /// Confirmed without the plan.
  std::optional<Witness> counterexample{};
  std::size_t counterexample_order = 0;
  /// Every smaller tournament of the scope, which may be a file, was looked at.
  bool is_smallest = false;
  /// Those that met the conditions. With a counterexample: the smaller ones, and itself.
  std::uint64_t tournaments = 0;
  /// There is no counterexample on this many vertices or fewer. 0 for a file or a single shard.
  std::size_t holds_up_to = 0;
  bool every_order = false;
};

Outcome outcome_of(const RunState& state, std::size_t row = 0);

}  // namespace tfvs
