#include "tfvs/verify/versions.hpp"

#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/sat/sat_solver.hpp"

namespace tfvs::verify {

Versions Versions::current() {
  return {TFVS_VERSION, enumerate::nauty_version(), sat::SatSolver::version()};
}

std::string Versions::line() const {
  return "tfvs " + tfvs + " (nauty " + nauty + ", CaDiCaL " + cadical + ")";
}

}  // namespace tfvs::verify
