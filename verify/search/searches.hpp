#pragma once

// Divides a job between checking tournaments one by one (a *sweep*) and looking for one tournament
// with methods such as SAT (a *search*). A conjecture, or a claim from a file, is swept on the
// orders that are quick to enumerate, and the larger orders are searched for a counterexample.
// `tfvs find` only searches.

#include "tfvs/verify/search/methods/schedule.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// The work of a job: the tournaments that it checks one by one, and the searches on the orders
/// that it does not enumerate. plan_of() cuts this work into units for threads.
struct Outline {
  Sweep sweep;
  /// What each search looks for. The key is the index of the claim or statement in the run's
  /// results.
  std::map<std::size_t, Question> questions{};

  /// Adds a search for `question`, whose results are stored under the index `row`. The search runs
  /// after the tournaments that are checked one by one. Throws InputError if `method` cannot handle
  /// the question.
  void add_search(std::size_t row, const Question& question, SearchMethod method);
};

/// Limits the exhaustive checks of `sweep` to the orders that have at most about 10^7 tournaments,
/// and hands the larger orders to a search for a counterexample. If `method` is `sat` or
/// `symmetric`, all orders are searched, and if it is `enumerate`, none is. A resumed run keeps the
/// division that it was stored with.
///
/// Each stage of `sweep` must come from assertion_stage(). Throws InputError.
Outline with_larger_orders_searched(Sweep sweep, SearchMethod method, const RunOptions& run);

/// Cuts the work of `outline` into units for threads, followed by its searches. Both arguments must
/// outlive the result. Throws Stopped and InputError.
Plan plan_of(const Outline& outline, const RunOptions& options);

}  // namespace tfvs::verify
