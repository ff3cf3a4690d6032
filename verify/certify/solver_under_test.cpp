#include "tfvs/verify/certify/solver_under_test.hpp"

#include <fmt/format.h>

#include "tfvs/verify/judge/check.hpp"
#include "tfvs/verify/judge/cycles.hpp"

namespace tfvs::verify {
namespace {

std::optional<std::string> fault_in_bound(const Digraph& digraph, const Weights& weights,
                                          const Answer& answer, Weight optimum) {
  if (answer.lower_bound > optimum) {
    return fmt::format("overstated bound: it claims at least {}, but the optimum is {}",
                       answer.lower_bound, optimum);
  }
  if (answer.packing.empty()) return std::nullopt;
  if (const auto fault = find_fault(digraph, weights, answer.removed.members(), answer.packing)) {
    return "false certificate: " + *fault;
  }
  return std::nullopt;
}

InstanceResult test_answer(const SolverUnderTest& solver, const Digraph& digraph,
                           const Weights& weights, const Answer& answer, Weight optimum) {
  if (const auto cycle = judge::find_cycle(digraph, digraph.vertices() - answer.removed);
      !cycle.empty()) {
    std::string path;
    for (const Vertex v : cycle) path += fmt::format("{} -> ", v + solver.first_vertex);
    return {fmt::format("remaining cycle: {}{}", path, cycle.front() + solver.first_vertex)};
  }
  const Weight weight = weight_of(answer.removed, weights);
  if (weight < optimum)
    throw std::logic_error(
        "a solver did better than the reference solver's optimum, so the reference solver is "
        "wrong");

  const Weight base =
      solver.against_total_weight ? weight_of(digraph.vertices(), weights) : optimum;
  InstanceResult result{fault_in_bound(digraph, weights, answer, optimum)};
  if (base > 0) {
    result.ratio = fraction(weight, base);
  } else if (weight == 0) {
    result.ratio = solver.against_total_weight ? 0 : 1;
  }
  if (!result.fault && weight > solver.ratio * base) {
    result.fault = fmt::format("exceeded ratio: it removes weight {}, more than {} times the {} {}",
                               weight, solver.ratio.get_str(),
                               solver.against_total_weight ? "total weight" : "optimum", base);
  }
  return result;
}

}  // namespace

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

InstanceResult test_on_instance(const SolverUnderTest& solver, const Digraph& digraph,
                                const Weights& weights, Weight optimum, const Stop& stop) {
  try {
    return test_answer(solver, digraph, weights, solver.solve(digraph, weights, stop), optimum);
  } catch (const SolverFailure& failure) {
    return {failure.what()};
  }
}

}  // namespace tfvs::verify
