#pragma once

#include <string>

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/processes/process.hpp"

namespace tfvs::verify {

/// Wraps a shell command as a solver to be tested. The command must follow the format of the PACE
/// 2022 challenge: it reads the graph from standard input, and prints one vertex, counted from 1,
/// on each line. Running the solver throws InputError if the shell cannot start the command.
SolverUnderTest external_solver(const std::string& command, const ProcessLimits& limits);

/// Like external_solver(), for a command that is started once and then reads one graph after
/// another. It answers each graph with one line, on which spaces separate the vertices.
SolverUnderTest batch_solver(const std::string& command, const ProcessLimits& limits);

/// Returns the text that an external solver gets on standard input. The weights are left out if all
/// of them are 1.
std::string solver_input(const Digraph& digraph, const Weights& weights);

}  // namespace tfvs::verify
