#include "tfvs/sat/sat_solver.hpp"

#include <cadical.hpp>
#include <cstdlib>

#include "tfvs/core/cadical_setup.hpp"
#include "tfvs/core/memory_file.hpp"

namespace tfvs::sat {
namespace {

constexpr int satisfied = 10;
constexpr int refuted = 20;

}  // namespace

struct SatSolver::Cadical : CaDiCaL::Terminator {
  bool terminate() override { return stop.requested(); }

  Stop stop;
  std::unique_ptr<MemoryFile> proof;
  // Last, so that it is gone before the file that it writes to.
  std::unique_ptr<CaDiCaL::Solver> solver = new_cadical<CaDiCaL::Solver>();
};

SatSolver::SatSolver(const Stop& stop, Proof proof) : cadical_(std::make_unique<Cadical>()) {
  CaDiCaL::Solver& solver = *cadical_->solver;
  cadical_->stop = stop;
  if (proof == Proof::drat) {
    set_option(solver, "binary", 0);
    cadical_->proof = std::make_unique<MemoryFile>();
    if (!solver.trace_proof(cadical_->proof->file(), "proof"))
      throw std::logic_error("CaDiCaL writes no proof");
  }
  solver.connect_terminator(cadical_.get());
}

SatSolver::~SatSolver() = default;

void SatSolver::add(const Clause& clause) {
  for (const int literal : clause) cadical_->solver->add(literal);
  cadical_->solver->add(0);
}

bool SatSolver::satisfiable(int assumed) {
  cadical_->stop.throw_if_requested();
  if (assumed != 0) cadical_->solver->assume(assumed);
  const int status = cadical_->solver->solve();
  if (status != satisfied && status != refuted) throw Stopped();
  return status == satisfied;
}

bool SatSolver::is_true(int literal) {
  // Asked of the variable, since releases differ on the sign that val gives a negative literal. A
  // variable in no clause is false.
  const int variable = std::abs(literal);
  const bool value = variable <= cadical_->solver->vars() && cadical_->solver->val(variable) > 0;
  return value == (literal > 0);
}

std::string SatSolver::proof() {
  return cadical_->proof->content();
}

std::string SatSolver::version() {
  return CaDiCaL::Solver::version();
}

}  // namespace tfvs::sat
