#pragma once

#include <cadical.hpp>
#include <exception>
#include <optional>

#include "tfvs/core/cadical_setup.hpp"
#include "tfvs/core/memory_file.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// CaDiCaL with its work counted, so that a run does not depend on the clock. It asks whether to
/// end after fixed numbers of steps, and offers each clause that it learns. Those calls measure
/// its work.
struct CountedCadical : CaDiCaL::Terminator, CaDiCaL::Learner {
  static constexpr int satisfiable = 10;
  static constexpr int unsatisfiable = 20;

  explicit CountedCadical(WorkCounter& shared) : counter(shared) {
    solver->connect_terminator(this);
    solver->connect_learner(this);
  }

  /// Has to come before the first clause.
  void start_trace() {
    if (!solver->trace_proof(trace.emplace().file(), "trace"))
      throw std::logic_error("CaDiCaL writes no proof");
  }

  /// Returns CaDiCaL's status. Throws what the counter throws, and can then be called again.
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

  // An exception must not pass through CaDiCaL.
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
  // Last, so that it is gone before the file that it writes to.
  std::unique_ptr<CaDiCaL::Solver> solver = new_cadical<CaDiCaL::Solver>();
};

}  // namespace tfvs::solver
