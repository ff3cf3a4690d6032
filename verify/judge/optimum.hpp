#pragma once

#include "tfvs/verify/judge/oracle.hpp"

namespace tfvs::judge {

/// A fault of the oracle, and of no solver or claim.
struct FalseOptimum : std::logic_error {
  FalseOptimum(Weight claimed, Weight found);
  using std::logic_error::logic_error;
};

/// The weight of a lightest FVS by a plain recurrence. Nothing if the digraph is too large for
/// that.
std::optional<Weight> optimum_by_recurrence(const Digraph& digraph, const Weights& weights);

/// Confirms by a DRAT proof that no FVS is lighter than `optimum`. Throws FalseOptimum and Stopped.
void prove_optimum(const Digraph& digraph, const Weights& weights, Weight optimum,
                   const Stop& stop = {});

/// The weight of a lightest FVS. CaDiCaL always has to agree that none is lighter, but is never
/// trusted.
inline Weight checked_optimum(Oracle& oracle, const Weights& weights, const Stop& stop) {
  const Digraph& digraph = oracle.digraph();
  const std::optional<Weight> plain = optimum_by_recurrence(digraph, weights);
  const Weight optimum = oracle.optimum(weights, plain.value_or(max_total_weight));
  if (!plain) prove_optimum(digraph, weights, optimum, stop);
  if (plain && *plain != optimum) throw FalseOptimum(optimum, *plain);
  return optimum;
}

inline Weight checked_optimum(const Digraph& digraph, const Weights& weights, const Stop& stop) {
  Oracle oracle(digraph, stop);
  return checked_optimum(oracle, weights, stop);
}

}  // namespace tfvs::judge
