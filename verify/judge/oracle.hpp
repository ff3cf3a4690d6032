#pragma once

#include "tfvs/core/stop.hpp"
#include "tfvs/verify/judge/fvs_formula.hpp"

namespace tfvs::judge {

/// Computes with CaDiCaL the least weight of a feedback vertex set of one digraph. CaDiCaL is slow
/// to start, so one object serves all the weightings of that digraph.
class Oracle {
 public:
  /// Prepares a SAT solver to compute minimum feedback vertex sets of `digraph`, which must outlive
  /// this object. `stop` can end those computations early.
  explicit Oracle(const Digraph& digraph, const Stop& stop = {});
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;

  /// Returns the least weight of a feedback vertex set. CaDiCaL finds lighter and lighter sets
  /// until it shows that no lighter set exists. If the caller knows a set of weight `known`, the
  /// search starts below that weight. Throws Stopped.
  Weight optimum(const Weights& weights, Weight known = max_total_weight);

  const Digraph& digraph() const { return digraph_; }

 private:
  const Digraph& digraph_;
  sat::SatSolver solver_;
  FvsFormula formula_;
};

}  // namespace tfvs::judge
