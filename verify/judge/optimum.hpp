#pragma once

#include "tfvs/verify/judge/oracle.hpp"

namespace tfvs::judge {

/// A fault of the oracle, and of no solver or claim.
struct FalseOptimum : std::logic_error {
  using std::logic_error::logic_error;
};

/// Confirms that no FVS is lighter than `optimum`, without trusting CaDiCaL. Throws FalseOptimum
/// if there is one, or Stopped.
void confirm_optimum(const Digraph& digraph, const Weights& weights, Weight optimum,
                     const Stop& stop = {});

/// The weight of a lightest FVS, from the oracle and confirmed.
inline Weight checked_optimum(const Digraph& digraph, const Weights& weights, const Stop& stop) {
  const Weight optimum = oracle_optimum(digraph, weights, stop);
  confirm_optimum(digraph, weights, optimum, stop);
  return optimum;
}

}  // namespace tfvs::judge
