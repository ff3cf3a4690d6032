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

// With so few vertices and such weights, no product in a pivot overflows a long. The entries are
// minors of a 0/1 matrix, and so at most 1458 for 11 vertices.
constexpr std::size_t max_order_for_words = 11;
constexpr Weight max_weight_for_words = Weight{1} << 28U;

// Sets `entry` to (entry × a - b × c) / divisor, which is whole.
void eliminate(mpz_class& entry, const mpz_class& a, const mpz_class& b, const mpz_class& c,
               const mpz_class& divisor) {
  if (entry == 0 && c == 0) return;
  mpz_mul(entry.get_mpz_t(), entry.get_mpz_t(), a.get_mpz_t());
  mpz_submul(entry.get_mpz_t(), b.get_mpz_t(), c.get_mpz_t());
  mpz_divexact(entry.get_mpz_t(), entry.get_mpz_t(), divisor.get_mpz_t());
}

void eliminate(long& entry, long a, long b, long c, long divisor) {
  entry = entry * a - b * c;
  if (divisor != 1) entry /= divisor;
}

std::size_t words_in(const mpz_class& number) {
  return mpz_size(number.get_mpz_t());
}

std::size_t words_in(long /*number*/) {
  return 0;
}

// The revised simplex method on the dual, the packing LP. That has one equation per vertex, its
// slack basis is feasible, and its prices are x. Variable v < n is the slack of vertex v, and
// variable n + r the multiplier of row r. All entries are integers over one denominator (Bareiss).
template <class Integer>
class PackingSimplex {
 public:
  using Integers = std::vector<Integer>;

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

  // After optimise(), which it spoils: whether no other x is optimal. Another would be slack in a
  // constraint whose multiplier is basic and zero. So this lowers those multipliers a little, and
  // sees whether pivots that leave x as it is can repair them. False may be wrong.
  bool has_one_optimum() {
    std::vector<std::size_t> zeros;
    for (std::size_t line = 0; line < n_; ++line) {
      if (table_[line][n_] == 0) zeros.push_back(line);
      table_[line][n_] = table_[line][n_] == 0 ? Integer(-denominator_) : Integer(0);
    }
    table_[n_][n_] = 0;
    std::vector<std::size_t> tight;
    Integer entry;
    for (std::size_t variable = 0; variable < n_ + rows_.size() && !zeros.empty(); ++variable) {
      find_entry(n_, variable, entry);
      if (entry == 0) tight.push_back(variable);
    }
    for (std::size_t pivots = 0; pivots < 4 * n_; ++pivots) {
      const auto line = std::find_if(zeros.begin(), zeros.end(),
                                     [&](std::size_t one) { return table_[one][n_] < 0; });
      if (line == zeros.end()) return true;
      const auto entering = std::find_if(tight.begin(), tight.end(), [&](std::size_t variable) {
        find_entry(*line, variable, entry);
        return entry < 0;
      });
      if (entering == tight.end()) return false;
      pivot(*line, *entering, column_of(*entering));
    }
    return false;
  }

 private:
  // The variable's entry in one line of the tableau. In line n that is its reduced cost.
  void find_entry(std::size_t line, std::size_t variable, Integer& entry) const {
    if (variable < n_) {
      entry = table_[line][variable];
      return;
    }
    const Row& row = rows_[variable - n_];
    entry = 0;
    for (const Vertex v : row.vertices) entry += table_[line][v];
    for (std::size_t i = 0; i < row.needs && line == n_; ++i) entry -= denominator_;
  }

  Integers column_of(std::size_t variable) const {
    Integers column(n_ + 1);
    for (std::size_t line = 0; line <= n_; ++line) find_entry(line, variable, column[line]);
    return column;
  }

  std::optional<std::size_t> improving_variable(bool take_first) const {
    std::optional<std::size_t> best;
    Integer best_cost = 0;
    Integer cost;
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
      const Integer order =
          best ? Integer(table_[i][n_] * column[*best] - table_[*best][n_] * column[i])
               : Integer(-1);
      if (order < 0 || (order == 0 && basic_[i] < basic_[*best])) best = i;
    }
    return best.value();
  }

  void pivot(std::size_t position, std::size_t entering, const Integers& column) {
    for (std::size_t line = 0; line <= n_; ++line) {
      if (line == position || (column[line] == 0 && column[position] == denominator_)) continue;
      counter_.tick(n_ * (50 + 20 * words_in(denominator_)));
      for (std::size_t j = 0; j <= n_; ++j)
        eliminate(table_[line][j], column[position], column[line], table_[position][j],
                  denominator_);
    }
    basic_[position] = entering;
    denominator_ = column[position] > 0 ? column[position] : Integer(-column[position]);
    if (column[position] > 0) return;
    for (Integers& line : table_) {
      for (Integer& entry : line) entry = -entry;
    }
  }

  const std::vector<Row>& rows_;
  WorkCounter& counter_;
  std::size_t n_;
  // The inverse of the basis, with the prices below it and the basic values to its right.
  std::vector<Integers> table_;
  Integer denominator_ = 1;
  std::vector<std::size_t> basic_;
};

// Calls `work` with a zero of the narrowest type that is safe.
template <class Work>
auto with_safe_integers(const Weights& weights, const Work& work) {
  const bool fits =
      weights.size() <= max_order_for_words &&
      std::ranges::all_of(weights, [](Weight one) { return one <= max_weight_for_words; });
  return fits ? work(0L) : work(mpz_class());
}

}  // namespace

ExactOptimum solve_exactly(const std::vector<Row>& rows, const Weights& weights, const Basis& hint,
                           const Stop& stop) {
  WorkCounter counter(stop);
  return with_safe_integers(weights, [&]<class Integer>(const Integer&) {
    PackingSimplex<Integer> simplex(rows, weights, counter);
    if (simplex.enter_basis(hint)) return simplex.optimise();
    return PackingSimplex<Integer>(rows, weights, counter).optimise();
  });
}

std::optional<ExactOptimum> only_optimum(const std::vector<Row>& rows, const Weights& weights,
                                         const Stop& stop) {
  // The value of a vertex without weight can always rise.
  if (std::ranges::count(weights, 0) > 0) return std::nullopt;
  WorkCounter counter(stop);
  return with_safe_integers(weights, [&]<class Integer>(const Integer&) {
    PackingSimplex<Integer> simplex(rows, weights, counter);
    std::optional<ExactOptimum> optimum = simplex.optimise();
    if (!simplex.has_one_optimum()) optimum.reset();
    return optimum;
  });
}

}  // namespace tfvs::solver
