#pragma once

#include <cadical.hpp>
#include <exception>
#include <optional>

#include "tfvs/core/cadical_setup.hpp"
#include "tfvs/core/memory_file.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// The SAT solver CaDiCaL, with its work charged to a WorkCounter so that a run does not depend on
/// the clock. Two callbacks measure the work. CaDiCaL calls terminate() after fixed numbers of
/// steps, and learning() for each clause that it learns.
struct CountedCadical : CaDiCaL::Terminator, CaDiCaL::Learner {
  static constexpr int satisfiable = 10;
  static constexpr int unsatisfiable = 20;

  explicit CountedCadical(WorkCounter& shared) : counter(shared) {
    solver->connect_terminator(this);
    solver->connect_learner(this);
  }

  /// Makes CaDiCaL write a DRAT proof to the member `trace`. Call this before adding the first
  /// clause.
  void start_trace() {
    if (!solver->trace_proof(trace.emplace().file(), "trace"))
      throw std::logic_error("CaDiCaL writes no proof");
  }

  /// Runs CaDiCaL, and returns its status: 10 for satisfiable, 20 for unsatisfiable, or 0 if it
  /// reached a limit. If the work counter throws, for example Stopped, solve() rethrows that
  /// exception and may be called again later.
  int solve() {
    const int status = solver->solve();
    if (ended) std::rethrow_exception(std::exchange(ended, nullptr));
    return status;
  }

  bool terminate() override {
    spend(work_of_steps);
    return ended != nullptr;
  }

  bool learning(int /*size*/) override {
    spend(work_of_conflict);
    return false;
  }

  void learn(int /*literal*/) override {}

  // Adds `units` of work to `counter`, which may throw to stop the search. This runs inside the SAT
  // solver's callbacks, through which no exception may pass. So any exception is stored for solve()
  // to rethrow.
  void spend(std::uint64_t units) {
    try {
      if (!ended) counter.tick(units);
    } catch (...) {
      ended = std::current_exception();
    }
  }

  WorkCounter& counter;
  std::uint64_t work_of_steps = 3000;
  std::uint64_t work_of_conflict = 20'000;
  std::exception_ptr ended;
  std::optional<MemoryFile> trace;
  // The solver is the last member, so that it is destroyed before the proof file that it writes to.
  std::unique_ptr<CaDiCaL::Solver> solver = new_cadical<CaDiCaL::Solver>();
};

}  // namespace tfvs::solver
