#pragma once

#include <memory>
#include <vector>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/lp/row.hpp"

class ClpSimplex;

namespace tfvs::solver {

/// A covering LP in floating point, on CLP. It guides the exact methods, and no verdict rests on
/// it.
class FloatLp {
 public:
  /// Ten times CLP's own, so that a row which it holds satisfied is never found violated.
  static constexpr double tolerance = 1e-6;
  /// CLP gets this many rounds of new rows before the exact method takes a turn, whatever it
  /// reports.
  static constexpr int max_rounds = 1000;

  FloatLp(const Weights& weights, const Stop& stop);
  ~FloatLp();

  /// Adds the rows and optimises again from the last basis. Throws Stopped.
  void add(const std::vector<Row>& rows);

  struct Progress {
    bool is_optimal;
    std::size_t pivots;
    /// About the work of one pivot, in the units of WorkCounter.
    std::size_t work_of_a_pivot;
  };

  /// Adding rows and optimising as separate calls, for work in short steps.
  void append(const std::vector<Row>& rows);
  Progress pivot(int max_pivots);
  void drop_slack_rows();
  /// Lowers each cost by up to `share` of it. Equal costs stall a solve that is often resumed.
  void break_ties(double share);

  double value() const;
  const std::vector<Row>& rows() const { return rows_; }
  std::vector<double> point() const;
  Basis basis() const;
  /// CLP's dual solution, cut back until it is exactly feasible.
  Packing feasible_dual() const;

 private:
  Weights weights_;
  Stop stop_;
  double scale_ = 1;
  std::vector<Row> rows_;
  std::unique_ptr<ClpSimplex> clp_;
};

}  // namespace tfvs::solver
