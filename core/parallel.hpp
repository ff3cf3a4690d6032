#pragma once

#include <cstddef>
#include <functional>
#include <limits>

namespace tfvs {

/// The number of processors that this process may use.
std::size_t available_cores();

/// Takes in the result of one piece of work. Returning false ends the run.
using Commit = std::function<bool()>;

/// Blocks until all earlier pieces are committed, so that a piece can hand over its output early.
/// Throws Stopped if the run has ended instead.
using AwaitTurn = std::function<void()>;

/// Works on the pieces 0 .. count-1 with `jobs` threads, and commits them one at a time in that
/// order. So the outcome is the same for any `jobs`. An exception comes out at its piece's turn.
/// At most `window` pieces are begun and not yet committed.
void run_in_order(std::size_t count, std::size_t jobs,
                  const std::function<Commit(std::size_t piece, const AwaitTurn&)>& work,
                  std::size_t window = std::numeric_limits<std::size_t>::max());

}  // namespace tfvs
