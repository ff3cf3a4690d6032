#include "tfvs/verify/judge/sat_solver.hpp"

#include <cadical.hpp>
#include <cstdio>
#include <cstdlib>
#include <new>

namespace tfvs {
namespace {

constexpr int satisfied = 10;
constexpr int refuted = 20;

}  // namespace

// A FILE that writes to memory, because CaDiCaL 1.5 traces proofs to nothing but a FILE.
class MemoryFile {
 public:
  MemoryFile() : file_(open_memstream(&text_, &size_)) {
    if (file_ == nullptr) throw std::bad_alloc();
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() {
    static_cast<void>(std::fclose(file_));
    std::free(text_);
  }

  std::FILE* file() { return file_; }
  std::string text() {
    if (std::fflush(file_) != 0) throw std::bad_alloc();
    return {text_, size_};
  }

 private:
  char* text_ = nullptr;
  std::size_t size_ = 0;
  std::FILE* file_;
};

struct SatSolver::Cadical : CaDiCaL::Terminator {
  bool terminate() override { return stop.requested(); }

  Stop stop;
  std::unique_ptr<MemoryFile> proof;
  // Last, so that it is gone before the file that it writes to.
  CaDiCaL::Solver solver;
};

SatSolver::SatSolver(const Stop& stop, Proof proof) : cadical_(std::make_unique<Cadical>()) {
  CaDiCaL::Solver& solver = cadical_->solver;
  cadical_->stop = stop;
  solver.set("quiet", 1);
  // Its profiler asks the kernel for the time, which dominates on tiny formulas.
  solver.set("profile", 0);
  // Models that start from all false remove few vertices, so the oracle needs few steps.
  solver.set("phase", 0);
  solver.set("lucky", 0);
  if (proof == Proof::drat) {
    solver.set("binary", 0);
    cadical_->proof = std::make_unique<MemoryFile>();
    solver.trace_proof(cadical_->proof->file(), "proof");
  }
  solver.connect_terminator(cadical_.get());
}

SatSolver::~SatSolver() = default;

void SatSolver::add(const Clause& clause) {
  for (const int literal : clause) cadical_->solver.add(literal);
  cadical_->solver.add(0);
}

bool SatSolver::satisfiable() {
  cadical_->stop.throw_if_requested();
  const int status = cadical_->solver.solve();
  if (status != satisfied && status != refuted) throw Stopped();
  return status == satisfied;
}

bool SatSolver::is_true(int literal) {
  // Asked of the variable, since releases differ on the sign that val gives a negative literal. A
  // variable in no clause is false.
  const int variable = std::abs(literal);
  const bool value = variable <= cadical_->solver.vars() && cadical_->solver.val(variable) > 0;
  return value == (literal > 0);
}

std::string SatSolver::proof() {
  return cadical_->proof->text();
}

std::string SatSolver::version() {
  return CaDiCaL::Solver::version();
}

}  // namespace tfvs
