#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/lp/float_lp.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// The LP with one row for each directed cycle. Rows are added as they are violated. It works in
/// short steps, and after each its dual is a packing.
class CycleLp {
 public:
  /// The LP begins with a row for each block of `cycles`.
  CycleLp(const SparseDigraph& graph, const Weights& weights, const Packing& cycles,
          const Stop& stop);

  bool is_solved() const { return is_solved_; }
  /// Does one short step. Throws Stopped.
  void advance(WorkCounter& counter);
  /// The LP's present value, in floating point.
  double value() const { return lp_.value(); }
  /// The dual as an exactly feasible packing. Each block lists its cycle in order.
  Packing packing() const { return lp_.feasible_dual(); }

 private:
  std::vector<Row> violated_cycles(WorkCounter& counter);

  const SparseDigraph& graph_;
  FloatLp lp_;
  // Whether x satisfies the rows so far. At first x is zero, so each vertex adds a shortest cycle.
  bool fits_its_rows_ = true;
  bool is_solved_ = false;
  double value_at_last_purge_ = 0;
};

}  // namespace tfvs::solver
