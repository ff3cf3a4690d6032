#pragma once

#include <string>

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/processes/process.hpp"

namespace tfvs::verify {

/// The solver for a shell command that follows PACE 2022: the graph on standard input, and one
/// vertex, counted from 1, on each line of standard output. Running it throws InputError if the
/// shell cannot start the command.
SolverUnderTest external_solver(const std::string& command, const Rational& ratio,
                                const ProcessLimits& limits);

/// The text that an external solver is given. Unit weights are left out.
std::string solver_input(const Digraph& digraph, const Weights& weights);

}  // namespace tfvs::verify
