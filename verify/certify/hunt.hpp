#pragma once

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Goes on from a certification that has passed, and climbs toward instances with a worse ratio
/// until its time is up or the solver fails. It keeps to the class and the orders of the
/// certification, and adds what it meets to the state. Without `changes_weights`, all
/// weights stay 1. A hunt that is stopped before its time leaves the certification unfinished.
void hunt(const SolverUnderTest& solver, RunState& state, double seconds, bool changes_weights,
          const RunOptions& options);

/// Whether the solver spares heavy vertices for a light one, on a short cycle of its class.
bool reads_weights(const SolverUnderTest& solver, enumerate::DigraphClass kind, const Stop& stop);

}  // namespace tfvs::verify
