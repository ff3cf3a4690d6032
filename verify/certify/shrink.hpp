#pragma once

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Looks for a smaller instance on which the solver fails, and stores it in `failure`.
///
/// The solver first runs on `failure` once more, in a new process and with no other copy of the
/// solver running. If it fails again, the instance is simplified for up to `seconds`. Vertices are
/// deleted and weights are set to 1. If the class `kind` allows it, arcs are deleted too, and paths
/// are shortened. A change is kept if the solver still fails in the same way, by an optimum that is
/// found afresh. `progress` is called with the number of instances tried so far.
Shrinking shrink(const SolverUnderTest& solver, DigraphClass kind, Witness& failure, double seconds,
                 const Stop& stop, const std::function<void(std::size_t)>& progress);

/// Tests whether the solver was only too slow for the instance `slow`, or stuck. A solver that is
/// stuck often stays so on a far smaller instance, for which its Patience does not excuse it. This
/// looks for such an instance for up to `seconds`, and returns it if the solver fails there.
std::optional<Witness> failure_behind_slowness(const SolverUnderTest& solver, DigraphClass kind,
                                               Witness slow, double seconds, const Stop& stop);

}  // namespace tfvs::verify
