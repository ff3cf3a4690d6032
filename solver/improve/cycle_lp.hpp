#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/lp/float_lp.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// Computes a lower bound from the linear program in which the values on each directed cycle sum to
/// at least 1. A cycle's constraint is added only when it is found violated. The work proceeds in
/// short steps, and packing() gives a valid certificate after each step.
class CycleLp {
 public:
  /// Starts the linear program with one constraint for each of the cycles in `cycles`.
  CycleLp(const SparseDigraph& graph, const Weights& weights, const Packing& cycles,
          const Stop& stop);

  bool is_solved() const { return is_solved_; }
  /// Does one short step towards solving the linear program: it adds violated constraints if that
  /// is due, and makes a limited number of simplex pivots. Throws Stopped if told to stop.
  void advance(WorkCounter& counter);
  /// Returns the current objective value of the linear program, in floating point.
  double value() const { return lp_.value(); }
  /// Returns a certificate for a lower bound: cycles with multipliers, from the linear program's
  /// current dual solution. The multipliers are rounded down so that the certificate is exactly
  /// valid. Each cycle's vertices are listed in order.
  Packing packing() const { return lp_.feasible_dual(); }

 private:
  std::vector<Row> violated_cycles(WorkCounter& counter);

  const SparseDigraph& graph_;
  FloatLp lp_;
  // Whether the linear program's current solution satisfies all cycle constraints added so far, so
  // that advance() should look for more cycles. It starts as true, with the all-zero solution, so
  // the first call adds a shortest cycle through each vertex.
  bool fits_its_rows_ = true;
  bool is_solved_ = false;
  double value_at_last_purge_ = 0;
};

}  // namespace tfvs::solver
