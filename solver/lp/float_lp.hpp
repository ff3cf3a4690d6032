#pragma once

#include <memory>
#include <vector>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/lp/row.hpp"

class ClpSimplex;

namespace tfvs::solver {

/// A covering linear program (minimise the weighted sum of x ≥ 0, subject to constraints of type
/// Row), solved in floating point by the library CLP. Its solutions only guide exact methods, so a
/// rounding error cannot make a reported result wrong.
class FloatLp {
 public:
  /// The margin by which a floating-point solution must miss a constraint to count as violating it.
  /// The margin is ten times the tolerance of the LP solver CLP, so a constraint that CLP regards
  /// as satisfied never counts as violated.
  static constexpr double tolerance = 1e-6;
  /// A linear program with very many constraints is solved in rounds, each of which adds
  /// constraints that the last solution violates. This is the most rounds to run in floating point.
  static constexpr int max_rounds = 1000;

  FloatLp(const Weights& weights, const Stop& stop);
  ~FloatLp();

  /// Adds the constraints `rows`, and solves the linear program again from the last basis. Throws
  /// Stopped if told to stop.
  void add(const std::vector<Row>& rows);

  struct Progress {
    bool is_optimal;
    std::size_t pivots;
    /// An estimate of the work of one simplex pivot, in the units of WorkCounter (about a
    /// nanosecond each).
    std::size_t work_of_a_pivot;
  };

  /// Adds the constraints `rows` without solving again. The caller can then solve in short steps
  /// with pivot().
  void append(const std::vector<Row>& rows);
  /// Continues to solve the linear program for at most `max_pivots` simplex pivots. Throws Stopped
  /// if told to stop.
  Progress pivot(int max_pivots);
  void drop_slack_rows();
  /// Makes the coefficients of the objective differ slightly, by multiplying each by a random
  /// number between 1 - `share` and 1. With equal coefficients, the simplex method stalls if it is
  /// often interrupted and resumed.
  void break_ties(double share);

  double value() const;
  const std::vector<Row>& rows() const { return rows_; }
  std::vector<double> point() const;
  Basis basis() const;
  /// Returns a solution of the dual linear program, which proves a lower bound on the optimum. The
  /// floating-point values are lowered until they satisfy the dual constraints in exact arithmetic.
  Packing feasible_dual() const;

 private:
  Weights weights_;
  Stop stop_;
  double scale_ = 1;
  std::vector<Row> rows_;
  std::unique_ptr<ClpSimplex> clp_;
};

}  // namespace tfvs::solver
