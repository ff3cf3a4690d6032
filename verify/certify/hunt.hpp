#pragma once

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Searches by hill climbing for instances on which the approximation ratio of `solver` is as bad
/// as possible. The search ends after `seconds`, or when the solver fails on an instance.
///
/// `state` holds the results of an earlier test run of the solver, and the new results are added to
/// it. That run sets the class of digraphs and their largest order. If `changes_weights` is false,
/// all weights stay 1. If the search is stopped early, `state` is marked as unfinished.
void hunt(const SolverUnderTest& solver, RunState& state, double seconds, bool changes_weights,
          const RunOptions& options);

}  // namespace tfvs::verify
