#pragma once

#include "tfvs/core/random.hpp"
#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

/// Uses simulated annealing to look for a tournament that meets the conditions of `question`, among
/// those that have an automorphism with the cycle lengths `symmetry`. `examiner` checks each find,
/// and keeps the best.
///
/// The function returns once a tournament meets the conditions and reaches the target value, if
/// `question` optimises one. Otherwise it throws Stopped when `budget` is used up. It never proves
/// that no such tournament exists.
Ending anneal(const Question& question, const enumerate::CycleLengths& symmetry, Random random,
              const WorkBudget& budget, Examiner& examiner);

}  // namespace tfvs::verify
