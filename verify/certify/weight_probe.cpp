#include "tfvs/verify/certify/weight_probe.hpp"

#include <algorithm>

#include "tfvs/verify/certify/trial.hpp"

namespace tfvs::verify {

WeightUse weight_use_of(const SolverUnderTest& solver, DigraphClass kind, const Stop& stop) {
  const std::size_t order = kind == DigraphClass::bipartite ? 4 : 3;
  Digraph cycle(order);
  for (Vertex v = 0; v < order; ++v) cycle.add_arc(v, (v + 1) % order);
  const auto optimum_is_one = [](Weight) { return Reference{1, 1}; };
  // For each place of the light vertex, the solver's answer.
  std::vector<VertexSet> answers;
  // Several rounds, so that a solver which chooses at random hardly ever seems to follow the
  // weights.
  for (Weight round = 1; round <= 5; ++round) {
    for (Vertex light = 0; light < order; ++light) {
      Weights weights(order, 1000 * round);
      weights[light] = 1;
      const TrialResult result = run_trial(solver, {cycle, weights}, optimum_is_one, stop);
      if (!result.ratio) {
        // A lasting process that has misread its input would misread the next one too.
        solver.end_idle_processes();
        // After one valid answer, the comment line cannot be what is wrong.
        return answers.empty() ? WeightUse::unreadable : WeightUse::read;
      }
      if (round == 1) answers.push_back(*result.answer);
      if (result.answer != answers[light]) return WeightUse::ignored;
    }
    if (std::ranges::count(answers, answers[0]) == std::ssize(answers)) return WeightUse::ignored;
  }
  return WeightUse::read;
}

}  // namespace tfvs::verify
