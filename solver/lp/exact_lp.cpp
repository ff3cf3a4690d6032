// The simplex method in exact integer arithmetic. The rounding of the paper's algorithm compares x
// with 3/7, and ties there are common, so floating point cannot settle it. Bland's rule guarantees
// that the method ends.

#include "tfvs/solver/lp/exact_lp.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {
namespace {

using Integers = std::vector<mpz_class>;

// The revised simplex method on the dual, the packing LP. That has one equation per vertex, its
// slack basis is feasible, and its prices are x. Variable v < n is the slack of vertex v, and
// variable n + r the multiplier of row r. All entries are integers over one denominator (Bareiss).
class PackingSimplex {
 public:
  PackingSimplex(const std::vector<Row>& rows, const Weights& weights, WorkCounter& counter)
      : rows_(rows), counter_(counter), n_(weights.size()), basic_(n_) {
    for (Vertex line = 0; line <= n_; ++line) {
      counter_.tick(10 * n_);
      table_.emplace_back(n_ + 1);
    }
    std::iota(basic_.begin(), basic_.end(), 0);
    for (Vertex v = 0; v < n_; ++v) {
      table_[v][v] = 1;
      table_[v][n_] = weights[v];
    }
  }

  // False if the basis is not feasible.
  bool enter_basis(const Basis& basis) {
    for (const std::size_t row : basis.tight_rows) {
      const Integers column = column_of(n_ + row);
      for (const Vertex v : basis.support) {
        if (basic_[v] != v || column[v] == 0) continue;
        pivot(v, n_ + row, column);
        break;
      }
    }
    return std::all_of(table_.begin(), table_.end() - 1,
                       [&](const Integers& line) { return line[n_] >= 0; });
  }

  ExactOptimum optimise() {
    // Only pivots that gain nothing can form a cycle, and Bland's rule after each of them bars it.
    bool stalled = false;
    while (const auto entering = improving_variable(stalled)) {
      const Integers column = column_of(*entering);
      const std::size_t position = leaving_position(column);
      stalled = table_[position][n_] == 0;
      pivot(position, *entering, column);
    }
    ExactOptimum optimum{{table_[n_].begin(), table_[n_].end() - 1}, denominator_, {}};
    for (std::size_t position = 0; position < n_; ++position) {
      if (basic_[position] < n_ || table_[position][n_] == 0) continue;
      const Row& row = rows_[basic_[position] - n_];
      optimum.dual.push_back(
          {row.vertices, row.needs, fraction(table_[position][n_], denominator_)});
    }
    return optimum;
  }

 private:
  // The variable's entry in one line of the tableau. In line n that is its reduced cost.
  void find_entry(std::size_t line, std::size_t variable, mpz_class& entry) const {
    if (variable < n_) {
      entry = table_[line][variable];
      return;
    }
    const Row& row = rows_[variable - n_];
    entry = 0;
    for (const Vertex v : row.vertices) entry += table_[line][v];
    if (line == n_) mpz_submul_ui(entry.get_mpz_t(), denominator_.get_mpz_t(), row.needs);
  }

  Integers column_of(std::size_t variable) const {
    Integers column(n_ + 1);
    for (std::size_t line = 0; line <= n_; ++line) find_entry(line, variable, column[line]);
    return column;
  }

  std::optional<std::size_t> improving_variable(bool take_first) const {
    std::optional<std::size_t> best;
    mpz_class best_cost = 0;
    mpz_class cost;
    for (std::size_t variable = 0; variable < n_ + rows_.size(); ++variable) {
      counter_.tick(100);
      find_entry(n_, variable, cost);
      if (cost >= best_cost) continue;
      if (take_first) return variable;
      best_cost = cost;
      best = variable;
    }
    return best;
  }

  // The weights bound every multiplier, so some entry of the column is positive.
  std::size_t leaving_position(const Integers& column) const {
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < n_; ++i) {
      if (column[i] <= 0) continue;
      const int order =
          best ? cmp(table_[i][n_] * column[*best], table_[*best][n_] * column[i]) : -1;
      if (order < 0 || (order == 0 && basic_[i] < basic_[*best])) best = i;
    }
    return best.value();
  }

  void pivot(std::size_t position, std::size_t entering, const Integers& column) {
    for (std::size_t line = 0; line <= n_; ++line) {
      if (line == position || (column[line] == 0 && column[position] == denominator_)) continue;
      counter_.tick(n_ * (50 + 20 * mpz_size(denominator_.get_mpz_t())));
      for (std::size_t j = 0; j <= n_; ++j) {
        mpz_ptr entry = table_[line][j].get_mpz_t();
        if (mpz_sgn(entry) == 0 && table_[position][j] == 0) continue;
        mpz_mul(entry, entry, column[position].get_mpz_t());
        mpz_submul(entry, column[line].get_mpz_t(), table_[position][j].get_mpz_t());
        mpz_divexact(entry, entry, denominator_.get_mpz_t());
      }
    }
    basic_[position] = entering;
    denominator_ = abs(column[position]);
    if (column[position] > 0) return;
    for (Integers& line : table_) {
      for (mpz_class& entry : line) entry = -entry;
    }
  }

  const std::vector<Row>& rows_;
  WorkCounter& counter_;
  std::size_t n_;
  // The inverse of the basis, with the prices below it and the basic values to its right.
  std::vector<Integers> table_;
  mpz_class denominator_ = 1;
  std::vector<std::size_t> basic_;
};

}  // namespace

ExactOptimum solve_exactly(const std::vector<Row>& rows, const Weights& weights, const Basis& hint,
                           const Stop& stop) {
  WorkCounter counter(stop);
  PackingSimplex simplex(rows, weights, counter);
  if (simplex.enter_basis(hint)) return simplex.optimise();
  return PackingSimplex(rows, weights, counter).optimise();
}

}  // namespace tfvs::solver
