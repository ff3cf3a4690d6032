#pragma once

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Searches by hill climbing for instances on which `solver` has a worse approximation ratio, until
/// `seconds` have passed or the solver fails. `state` holds a test that the solver has passed. The
/// search keeps to the class of digraphs and the orders of that test, and adds its results to
/// `state`.
///
/// If `changes_weights` is false, all weights stay 1. If the search is stopped early, `state` is
/// marked as unfinished.
void hunt(const SolverUnderTest& solver, RunState& state, double seconds, bool changes_weights,
          const RunOptions& options);

/// Tests whether the solver takes weights into account. The solver is given a shortest cycle of the
/// class `kind` with one light vertex, several times, and must always remove just that vertex.
bool reads_weights(const SolverUnderTest& solver, enumerate::DigraphClass kind, const Stop& stop);

}  // namespace tfvs::verify
