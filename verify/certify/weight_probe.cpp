#include "tfvs/verify/certify/weight_probe.hpp"

#include "tfvs/verify/certify/trial.hpp"

namespace tfvs::verify {

WeightUse weight_use_of(const SolverUnderTest& solver, enumerate::DigraphClass kind,
                        const Stop& stop) {
  const std::size_t order = kind == enumerate::DigraphClass::bipartite ? 4 : 3;
  Digraph cycle(order);
  for (Vertex v = 0; v < order; ++v) cycle.add_arc(v, (v + 1) % order);
  const auto optimum_is_one = [](Weight) { return Reference{1, 1}; };
  // Many times round, so that a solver which chooses at random is hardly ever right each time.
  for (std::size_t turn = 0; turn < 5 * order; ++turn) {
    Weights weights(order, 1000);
    weights[turn % order] = 1;
    const TrialResult result = run_trial(solver, {cycle, weights}, optimum_is_one, stop);
    if (result.ratio == 1) continue;
    if (result.ratio) return WeightUse::ignored;
    // A lasting process that has misread its input would misread the next one too.
    if (solver.start_afresh) solver.start_afresh();
    return WeightUse::unreadable;
  }
  return WeightUse::read;
}

}  // namespace tfvs::verify
