#pragma once

#include "tfvs/core/random.hpp"
#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

/// Looks for a tournament that answers `question`, by simulated annealing among the tournaments
/// that have an automorphism with the cycle lengths `symmetry`. Each promising tournament is passed
/// to `examiner`.
///
/// The function returns only when it has found a tournament that ends the search. Otherwise it
/// cools down until `budget` is used up, and throws Stopped. It never proves that no answer exists.
Ending anneal(const Question& question, const enumerate::CycleLengths& symmetry, Random random,
              const WorkBudget& budget, Examiner& examiner);

}  // namespace tfvs::verify
