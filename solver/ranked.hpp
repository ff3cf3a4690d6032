#pragma once

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {

/// Completes `answer` to a Result, by adding the weight of its feedback vertex set and a ranking of
/// the other vertices. Throws std::logic_error if the set leaves a cycle, or weighs less than the
/// answer's lower bound.
inline Result ranked(const Digraph& digraph, const Weights& weights, Answer answer) {
  auto order = ranking(digraph, digraph.vertices() - answer.removed);
  const Weight weight = weight_of(answer.removed, weights);
  if (!order || answer.lower_bound > weight) throw std::logic_error("a solver gave a wrong answer");
  return {std::move(answer), std::move(*order), weight};
}

}  // namespace tfvs::solver
