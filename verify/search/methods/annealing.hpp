#pragma once

#include "tfvs/enumerate/orbit_walk.hpp"
#include "tfvs/enumerate/pair_walk.hpp"
#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

/// Uses simulated annealing to look for a digraph that meets the conditions of `question`, among
/// those that `walk`, an OrbitWalk or a PairWalk, can reach. `examiner` checks each find, and keeps
/// the best. All temperatures are multiplied by `heat`. A value below 1 keeps the walk nearer to a
/// good start.
///
/// The function returns once a digraph meets the conditions and reaches the target value, if
/// `question` optimises one. Otherwise it throws Stopped when `budget` is used up. It never proves
/// that no such digraph exists.
template <class Walk>
Ending anneal(const Question& question, Walk walk, double heat, Random& random,
              const WorkBudget& budget, Examiner& examiner);

}  // namespace tfvs::verify
