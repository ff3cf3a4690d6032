#pragma once

#include "tfvs/core/random.hpp"
#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

/// Simulated annealing on the tournaments with a prescribed automorphism. It shows the examiner
/// each witness that it meets, and cools down until `budget` is used up and throws Stopped. It
/// proves nothing.
[[noreturn]] void anneal(const Question& question, const enumerate::CycleLengths& symmetry,
                         Random random, const WorkBudget& budget, Examiner& examiner);

}  // namespace tfvs::verify
