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

  /// The weight of a lightest FVS: CaDiCaL finds ever lighter sets, and then refutes that there is
  /// another. If a set is `known` to weigh so much, it begins below that. Throws Stopped.
  Weight optimum(const Weights& weights, Weight known = max_total_weight);

  const Digraph& digraph() const { return digraph_; }

 private:
  const Digraph& digraph_;
  sat::SatSolver solver_;
  FvsFormula formula_;
};

}  // namespace tfvs::judge
