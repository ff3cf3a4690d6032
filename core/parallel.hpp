#pragma once

#include <cstddef>
#include <functional>
#include <limits>

namespace tfvs {

/// The number of processors that this process may use.
std::size_t available_cores();

/// A callback that hands over the result of one finished work item. run_in_order() calls these
/// callbacks one at a time, in the order of the items. Returning false cancels the remaining items.
using Commit = std::function<bool()>;

/// A function that a work item of run_in_order() may call to wait until all earlier items have
/// handed over their results. The item can then write output before it has finished. The call
/// throws Stopped if the remaining items have been cancelled.
using AwaitTurn = std::function<void()>;

/// Calls `work` for each of the items 0 .. count-1, on `jobs` threads. Each call returns a Commit,
/// a callback that hands over the item's result. The callbacks run one at a time in the order of
/// the items, so the outcome is the same for any `jobs`.
///
/// If `work` throws, the exception is rethrown after all earlier items have been committed. At most
/// `window` items are started but not yet committed at any time.
void run_in_order(std::size_t count, std::size_t jobs,
                  const std::function<Commit(std::size_t piece, const AwaitTurn&)>& work,
                  std::size_t window = std::numeric_limits<std::size_t>::max());

}  // namespace tfvs
