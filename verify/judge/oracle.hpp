#pragma once

#include "tfvs/core/stop.hpp"
#include "tfvs/verify/judge/fvs_formula.hpp"

namespace tfvs::judge {

/// Finds the optima of one digraph by CaDiCaL, which is slow to start and so serves all weightings.
class Oracle {
 public:
  /// The digraph has to outlive this.
  explicit Oracle(const Digraph& digraph, const Stop& stop = {});
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;

  /// The weight of a lightest FVS: CaDiCaL finds a set of that weight, and refutes that there is a
  /// lighter one. The search begins `at_most` some weight, which should be possible. Throws
  /// Stopped.
  Weight optimum(const Weights& weights, Weight at_most = max_total_weight);

  const Digraph& digraph() const { return digraph_; }

 private:
  const Digraph& digraph_;
  sat::SatSolver solver_;
  FvsFormula formula_;
};

}  // namespace tfvs::judge
