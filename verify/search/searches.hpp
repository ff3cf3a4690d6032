#pragma once

// The searches of a run. A conjecture, or a file's claim, is swept on the orders that are quick to
// enumerate, and the larger ones are searched for a counterexample. `find` sweeps no order.

#include "tfvs/verify/search/methods/schedule.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// The work of a job: the tournaments that it checks one by one, and the searches on the orders
/// that it does not enumerate. plan_of() cuts this work into pieces.
struct Outline {
  Sweep sweep;
  /// The question of each row that has a search.
  std::map<std::size_t, Question> questions{};

  /// Has `row` searched, after the stages. Throws InputError if the method cannot take the
  /// question.
  void add_search(std::size_t row, const Question& question, SearchMethod method);
};

/// Cuts each assertion_stage() of the sweep down to the orders that take at most about 10^7
/// tournaments, or to none if another method is chosen, and has the rest searched. A stored run
/// keeps the cut that it has. Throws InputError.
Outline with_larger_orders_searched(Sweep sweep, SearchMethod method, const RunOptions& run);

/// The plan refers to both arguments. Throws Stopped and InputError.
Plan plan_of(const Outline& outline, const RunOptions& options);

}  // namespace tfvs::verify
