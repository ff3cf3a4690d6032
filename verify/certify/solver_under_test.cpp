#include "tfvs/verify/certify/solver_under_test.hpp"

#include <utility>

namespace tfvs::verify {

std::string failure_kind(const std::string& reason) {
  return reason.substr(0, reason.find(':'));
}

SolverUnderTest built_in_solver(Algorithm algorithm) {
  const auto run = [algorithm](const Digraph& digraph, const Weights& weights, const Stop& stop) {
    try {
      Answer answer = solve(digraph, weights, {.algorithm = algorithm, .stop = stop});
      // An answer that was cut short must not be judged.
      stop.throw_if_requested();
      return answer;
    } catch (const std::logic_error& error) {
      throw SolverFailure("crash", error.what());
    } catch (const MetT7& error) {
      throw SolverFailure("crash", error.what());
    }
  };
  const std::optional<Rational> ratio = guaranteed_ratio(algorithm);
  return {run, ratio.value_or(fraction(7, 9)), !ratio, 0, false};
}

SolverUnderTest without_memory(SolverUnderTest solver) {
  if (!solver.start_afresh) return solver;
  solver.solve = [start = std::exchange(solver.start_afresh, nullptr),
                  end_idle = solver.end_idle_processes](const Digraph& digraph,
                                                        const Weights& weights, const Stop& stop) {
    // There must never be more copies of the solver than jobs.
    end_idle();
    const SolverUnderTest::Solve solve = start();
    Answer answer = solve(digraph, weights, stop);
    try {
      // Only a further question shows whether the process has outlived its answer.
      solve(Digraph(1), {1}, stop);
    } catch (const SolverFailure& failure) {
      const std::string reason = failure.what();
      const std::string kind = failure_kind(reason);
      throw SolverFailure(kind, "it answered this graph, and was then given a single vertex" +
                                    reason.substr(kind.size()));
    }
    return answer;
  };
  return solver;
}

}  // namespace tfvs::verify
