#pragma once

#include "tfvs/core/random.hpp"
#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

/// Simulated annealing on the tournaments with a prescribed automorphism. It shows the examiner
/// each witness that it meets, and cools down until `budget` is used up and throws Stopped. It
/// returns only with a witness that ends the search, and it proves nothing.
Ending anneal(const Question& question, const enumerate::CycleLengths& symmetry, Random random,
              const WorkBudget& budget, Examiner& examiner);

}  // namespace tfvs::verify
