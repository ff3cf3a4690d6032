#pragma once

// Decides which orders (numbers of vertices) a command checks tournament by tournament, in a
// *sweep*, and on which it looks for one tournament with methods such as SAT, in a *search*. A
// user's conjecture or claim is swept on the orders that are quick to enumerate, and the larger
// orders are searched for a counterexample. `tfvs find` only searches.

#include "tfvs/verify/search/methods/schedule.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// What a command has to do: the tournaments to check one by one, and the questions to answer by a
/// search with methods such as SAT. plan_of() cuts this work into units for threads.
struct Outline {
  Sweep sweep;
  /// The tournaments to search for, such as counterexamples. The key is the index, in the run's
  /// results, of the claim or statement that a search belongs to.
  std::map<std::size_t, Question> questions{};

  /// Adds a search for a tournament that answers `question`. `row` is the index of the claim or
  /// statement, in the run's results, that the search belongs to. Searches run after all checks in
  /// `sweep`. Throws InputError if `method` cannot handle the question.
  void add_search(std::size_t row, const Question& question, SearchMethod method);
};

/// Replaces the exhaustive checks in `sweep` by a search for a counterexample, on the orders
/// (numbers of vertices) that are too large to enumerate quickly. The limit is about 10^7
/// tournaments. If `method` is `sat` or `symmetric`, all orders are searched, and if it is
/// `enumerate`, none is. A resumed run searches the same orders as before.
///
/// Each element of `sweep.stages` must come from assertion_stage(). Throws InputError.
Outline with_larger_orders_searched(Sweep sweep, SearchMethod method, const RunOptions& run);

/// Turns `outline` into work that can be run: first its exhaustive checks, cut into units for
/// threads, and then its searches. Both arguments must outlive the result. Throws Stopped and
/// InputError.
Plan plan_of(const Outline& outline, const RunOptions& options);

}  // namespace tfvs::verify
