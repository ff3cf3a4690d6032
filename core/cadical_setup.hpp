#pragma once

// How the judge and the solver both start CaDiCaL. `Solver` is CaDiCaL::Solver; it is a parameter
// so that `core` need not link to CaDiCaL.

#include <memory>
#include <stdexcept>
#include <string>

#include "tfvs/core/environment.hpp"

namespace tfvs {

/// Sets an option and reads it back. Throws std::logic_error if it has another value.
template <class Solver>
void set_option(Solver& solver, const std::string& name, int value) {
  if (!solver.set(name.c_str(), value) || solver.get(name.c_str()) != value)
    throw std::logic_error("CaDiCaL does not take the option " + name + "=" +
                           std::to_string(value));
}

/// Turns a feature off. A release or build of CaDiCaL that lacks the feature needs nothing done.
template <class Solver>
void turn_off(Solver& solver, const char* name) {
  if (Solver::is_valid_option(name)) set_option(solver, name, 0);
}

/// A silent solver that adds no variables of its own and traces its proofs as plain DRAT.
template <class Solver>
std::unique_ptr<Solver> new_cadical() {
  std::unique_ptr<Solver> solver;
  {
    // The constructor would take any option, and a file to log all calls in, from the environment.
    const HiddenVariables hidden("CADICAL");
    solver = std::make_unique<Solver>();
  }
  if (Solver::is_valid_option("quiet")) set_option(*solver, "quiet", 1);
  for (const char* proof_format : {"lrat", "frat", "idrup", "lidrup", "veripb"})
    turn_off(*solver, proof_format);
  // The variables that factoring adds would clash with those that we add later.
  turn_off(*solver, "factor");
  // Asking the kernel for the processor time dominates on tiny formulas. The real time needs no
  // call.
  turn_off(*solver, "profile");
  if (Solver::is_valid_option("realtime")) set_option(*solver, "realtime", 1);
  // Models that start from all false remove few vertices, so an optimum takes few steps.
  set_option(*solver, "phase", 0);
  set_option(*solver, "lucky", 0);
  return solver;
}

}  // namespace tfvs
