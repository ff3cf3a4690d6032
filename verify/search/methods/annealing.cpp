#include "tfvs/verify/search/methods/annealing.hpp"

#include <cmath>

#include "tfvs/verify/search/methods/tuning.hpp"

namespace tfvs::verify {

template <class Walk>
Ending anneal(const Question& question, Walk walk, double heat, Random& random,
              const WorkBudget& budget, Examiner& examiner) {
  // First how far the conditions are from being met, and then the objective, with less as better.
  using Energy = std::pair<double, double>;
  const std::vector<Statement> conditions = question.conditions();
  const std::optional<Objective>& objective = question.objective;
  statement::Evaluator evaluator(budget.stop());
  bool is_answered = false;
  const auto energy_of = [&](const SmallDigraph& digraph) -> Energy {
    evaluator.set_digraph(digraph);
    if (const double distance = evaluator.distance_from(conditions); distance > 0)
      return {distance, 0};
    const Number value =
        objective ? std::get<Number>(evaluator.value_of(objective->expression)) : 0;
    if (!objective || objective->improves(value, examiner.best()))
      is_answered = examiner.examine(digraph);
    return {0, objective && objective->maximizes ? -value.roughly() : value.roughly()};
  };

  Energy energy = energy_of(walk.current());
  double mean_rise = 0;
  WorkCounter counter(budget.stop());
  // NOLINTNEXTLINE(bugprone-infinite-loop): energy_of() sets is_answered.
  while (!is_answered) {
    counter.tick(tuning.work_of_a_step);
    walk.step();
    const Energy next = energy_of(walk.current());
    if (next <= energy) {
      // From the first witness on, the rises are those of the objective.
      if (next.first == 0 && energy.first > 0) mean_rise = 0;
      energy = next;
      continue;
    }
    if (energy.first > 0 || next.first == 0) {
      const double rise =
          energy.first > 0 ? next.first - energy.first : next.second - energy.second;
      mean_rise = mean_rise == 0 ? rise : 0.98 * mean_rise + 0.02 * rise;
      const double progress =
          static_cast<double>(budget.spent()) / static_cast<double>(budget.limit());
      const double temperature =
          heat * mean_rise * tuning.first_temperature *
          std::pow(tuning.last_temperature / tuning.first_temperature, progress);
      if (random.chance(std::exp(-rise / temperature))) {
        energy = next;
        continue;
      }
    }
    walk.take_back();
  }
  return Ending::answered;
}

template Ending anneal(const Question&, enumerate::OrbitWalk, double, Random&, const WorkBudget&,
                       Examiner&);
template Ending anneal(const Question&, enumerate::PairWalk, double, Random&, const WorkBudget&,
                       Examiner&);

}  // namespace tfvs::verify
