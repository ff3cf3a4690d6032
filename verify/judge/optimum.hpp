#pragma once

#include "tfvs/verify/judge/oracle.hpp"

namespace tfvs::judge {

/// Thrown when an optimum that was computed with CaDiCaL, as the reference for a test, fails its
/// own check. This is a fault in tfvs, and says nothing about the solver or claim under test.
struct FalseOptimum : std::logic_error {
  FalseOptimum(Weight claimed, Weight found);
  using std::logic_error::logic_error;
};

/// Computes the least weight of a feedback vertex set by dynamic programming over vertex subsets.
/// Returns nothing if the digraph has too many vertices for that.
std::optional<Weight> optimum_by_recurrence(const Digraph& digraph, const Weights& weights);

/// Confirms, by a checked DRAT proof, that no feedback vertex set weighs less than `optimum`.
/// Throws FalseOptimum if that cannot be confirmed, and Stopped if `stop` ends the work.
void prove_optimum(const Digraph& digraph, const Weights& weights, Weight optimum,
                   const Stop& stop = {});

/// Returns the least weight of a feedback vertex set of `oracle.digraph()`. `oracle` computes it
/// with the SAT solver CaDiCaL. The answer is then confirmed by dynamic programming on a small
/// digraph, and by a checked DRAT proof on a larger one. If the caller has checked a feedback
/// vertex set of weight `known`, CaDiCaL starts below that weight.
inline Weight checked_optimum(Oracle& oracle, const Weights& weights, const Stop& stop,
                              Weight known = max_total_weight) {
  const Digraph& digraph = oracle.digraph();
  const std::optional<Weight> plain = optimum_by_recurrence(digraph, weights);
  const Weight optimum = oracle.optimum(weights, plain.value_or(known));
  if (!plain) prove_optimum(digraph, weights, optimum, stop);
  if (plain && *plain != optimum) throw FalseOptimum(optimum, *plain);
  return optimum;
}

inline Weight checked_optimum(const Digraph& digraph, const Weights& weights, const Stop& stop) {
  Oracle oracle(digraph, stop);
  return checked_optimum(oracle, weights, stop);
}

}  // namespace tfvs::judge
