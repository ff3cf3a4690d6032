#pragma once

// The set-up of the SAT solver CaDiCaL, which the solving code and the checking code share. The
// template parameter `Solver` is always CaDiCaL::Solver. It is a parameter so that the library
// `core` need not link to CaDiCaL.

#include <memory>
#include <stdexcept>
#include <string>

#include "tfvs/core/environment.hpp"

namespace tfvs {

/// Sets the CaDiCaL option `name` to `value`. Throws std::logic_error if `solver` refuses the
/// option, or reports another value afterwards.
template <class Solver>
void set_option(Solver& solver, const std::string& name, int value) {
  if (!solver.set(name.c_str(), value) || solver.get(name.c_str()) != value)
    throw std::logic_error("CaDiCaL does not take the option " + name + "=" +
                           std::to_string(value));
}

/// Sets the CaDiCaL option `name` to 0. Does nothing if this release or build of CaDiCaL has no
/// such option.
template <class Solver>
void turn_off(Solver& solver, const char* name) {
  if (Solver::is_valid_option(name)) set_option(solver, name, 0);
}

/// Creates a CaDiCaL solver that prints nothing and adds no variables of its own. If the solver is
/// asked for a proof, it writes plain DRAT.
template <class Solver>
std::unique_ptr<Solver> new_cadical() {
  std::unique_ptr<Solver> solver;
  {
    // Hide the CADICAL_* environment variables. CaDiCaL's constructor would read options from them,
    // and the name of a file in which to log all calls.
    const HiddenVariables hidden("CADICAL");
    solver = std::make_unique<Solver>();
  }
  if (Solver::is_valid_option("quiet")) set_option(*solver, "quiet", 1);
  for (const char* proof_format : {"lrat", "frat", "idrup", "lidrup", "veripb"})
    turn_off(*solver, proof_format);
  // CaDiCaL's factoring adds variables, whose numbers would clash with variables that the caller
  // adds later.
  turn_off(*solver, "factor");
  // On tiny formulas, CaDiCaL would spend most of its time asking the operating system for the
  // processor time. So turn profiling off and use wall-clock time, which needs no system call.
  turn_off(*solver, "profile");
  if (Solver::is_valid_option("realtime")) set_option(*solver, "realtime", 1);
  // Make CaDiCaL try false first for each variable. A true variable stands for a removed vertex, so
  // the models then remove few vertices, and an optimum is reached in few steps.
  set_option(*solver, "phase", 0);
  set_option(*solver, "lucky", 0);
  return solver;
}

}  // namespace tfvs
