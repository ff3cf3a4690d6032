#pragma once

// Decides which orders (numbers of vertices) a command checks digraph by digraph, in a *sweep*, and
// on which it looks for digraphs with methods such as SAT, in a *search*. A user's conjecture or
// claim is swept on the orders that are quick to enumerate, and the larger orders are searched for
// a counterexample. `tfvs find` only searches. A command that wants a list searches the larger
// orders for all members, unless a sweep is clearly the best way to find them.

#include "tfvs/verify/search/methods/schedule.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// What a command has to do: the digraphs to check one by one, and the questions to answer by a
/// search with methods such as SAT. plan_of() cuts this work into units for threads.
struct Outline {
  Sweep sweep;
  /// Describes the digraphs to search for, such as counterexamples. The key is the index of the
  /// result record that receives the outcome of a search.
  std::map<std::size_t, Question> questions{};

  /// Schedules a search for a digraph with the properties that `question` asks for, to run after
  /// the exhaustive checks in `sweep`. The outcome goes into the result record with the index
  /// `row`. Throws InputError if `method` cannot handle the question.
  void add_search(std::size_t row, const Question& question, SearchMethod method);
};

/// Divides the checks in `sweep` between two approaches: testing every digraph, where the number of
/// vertices is small, and searching for a counterexample, where it is large. By default, the search
/// takes over at about 10^7 digraphs. If `method` is `sat` or `symmetric`, only the search is used,
/// and if it is `enumerate`, the search is never used. A resumed run keeps its earlier division.
///
/// Each element of `sweep.stages` must come from assertion_stage(). Throws InputError.
Outline with_larger_orders_searched(Sweep sweep, SearchMethod method, const RunOptions& run);

/// Divides a sweep that lists, counts or surveys digraphs in the same way. By default the search
/// takes over above the quick order of the class, unless enumeration is the only method that
/// applies, or the digraphs are so many that no other method could list them. `listing` says what
/// the first stage of `sweep` does with each digraph. Throws InputError.
Outline with_larger_orders_listed(Sweep sweep, const Listing& listing, SearchMethod method,
                                  const RunOptions& run);

/// Returns a runnable plan for the work that `outline` describes. The plan first checks digraphs
/// one by one, in batches for threads, and then runs any searches with methods such as SAT. Both
/// arguments must outlive the result. Throws Stopped and InputError.
Plan plan_of(const Outline& outline, const RunOptions& options);

}  // namespace tfvs::verify
