#pragma once

// Takes a conjecture, or the claims of a file, past the orders that can be enumerated. The small
// orders are swept and counted as ever, and the rest are searched for a counterexample.

#include "tfvs/verify/search/methods/schedule.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Cuts each assertion_stage() of the sweep down to the orders that take at most about 10^7
/// tournaments, or to none if another method is chosen. The rows describe a search of the rest,
/// which follows the stages. A run with shards, or one that was stored without a search, stays as
/// it is. Throws InputError.
Sweep with_larger_orders_searched(Sweep sweep, const SearchOptions& options, const RunOptions& run);

/// The search for a counterexample to statement `nth` of a stage.
Question question_of(const Stage& stage, std::size_t nth, const SearchDescription& search);

}  // namespace tfvs::verify
