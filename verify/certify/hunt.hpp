#pragma once

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

struct HuntOptions {
  /// Whether the solver reads weights. If not, all stay 1.
  bool changes_weights = true;
  std::size_t jobs = 1;
  double seconds = 0;
  /// Ends the hunt before its time, which leaves the certification unfinished.
  Stop stop{};
};

/// Goes on from a certification that has passed, and climbs toward instances with a worse ratio
/// until its time is up or the solver fails. It keeps to the class and the orders of the
/// certification, and adds what it meets to the state. Returns the number of instances.
std::uint64_t hunt(const SolverUnderTest& solver, RunState& state, const HuntOptions& options);

/// Whether the solver spares heavy vertices for a light one, on a short cycle of its class.
bool reads_weights(const SolverUnderTest& solver, enumerate::DigraphClass kind, const Stop& stop);

}  // namespace tfvs::verify
