// The gaps by another road: each choice of n tight rows is solved for a vertex x of the LP's
// polyhedron, and an LP then packs feedback vertex sets into x.

#include <numeric>
#include <set>
#include <vector>

#include "statement/plain_invariants.hpp"
#include "tfvs/solver/lp/exact_lp.hpp"

namespace tfvs {
namespace {

// The coefficients, and last the right side.
using Equation = std::vector<long>;

// Gauss-Jordan elimination without fractions. The solution's numerators and then its denominator,
// or nothing if there is not exactly one.
Equation solution_of(std::vector<Equation> system) {
  const std::size_t n = system.size();
  long denominator = 1;
  for (std::size_t k = 0; k < n; ++k) {
    std::size_t pivot = k;
    while (pivot < n && system[pivot][k] == 0) ++pivot;
    if (pivot == n) return {};
    std::swap(system[k], system[pivot]);
    const long* const chosen = system[k].data();
    for (Equation& equation : system) {
      long* const line = equation.data();
      const long factor = line[k];
      for (std::size_t j = 0; j <= n && line != chosen; ++j)
        line[j] = (line[j] * chosen[k] - factor * chosen[j]) / denominator;
    }
    denominator = chosen[k];
  }
  long divisor = denominator;
  for (const Equation& equation : system) divisor = std::gcd(divisor, equation[n]);
  Equation solution;
  for (const Equation& equation : system) solution.push_back(equation[n]);
  solution.push_back(denominator);
  for (long& entry : solution) entry /= denominator < 0 ? -std::abs(divisor) : std::abs(divisor);
  return solution;
}

}  // namespace

std::string plain_gap(const SmallTournament& t, bool has_t7_rows) {
  const std::size_t n = t.order();
  std::vector<Equation> rows;
  std::vector<solver::Row> feedback_sets;
  for (Mask set = 0; set <= t.vertices(); ++set) {
    const bool is_t7 = has_t7_rows && size_of(set) == 7 && !has_transitive(t.rows(), set, 5);
    const bool is_triangle = size_of(set) == 3 && !is_transitive(t, set);
    if (size_of(set) == 1 || is_triangle || is_t7) {
      Equation& row = rows.emplace_back(n + 1);
      for (const Vertex v : Members(set)) row[v] = 1;
      row[n] = is_t7 ? 3 : is_triangle ? 1 : 0;
    }
    if (!is_transitive(t, t.vertices() & ~set)) continue;
    if (set == 0) return "1";
    feedback_sets.push_back({{}, 1});
    for (const Vertex v : Members(set)) feedback_sets.back().vertices.push_back(v);
  }
  std::set<Equation> vertices;
  all_subsets(lowest_bits<Mask>(rows.size()), n, [&](Mask tight) {
    std::vector<Equation> system;
    for (const std::size_t i : Members(tight)) system.push_back(rows[i]);
    const Equation x = solution_of(std::move(system));
    bool is_inside = !x.empty();
    for (const Equation& row : rows)
      is_inside =
          is_inside && std::inner_product(x.begin(), x.end() - 1, row.begin(), 0L) >= row[n] * x[n];
    if (is_inside) vertices.insert(x);
    return true;
  });
  Rational gap = 0;
  for (const Equation& x : vertices) {
    const Rational packed = value_of(
        solver::solve_exactly(feedback_sets, Weights(x.begin(), x.end() - 1), {}, {}).dual);
    gap = std::max(gap, Rational(x[n] / packed));
  }
  return gap.get_str();
}

}  // namespace tfvs
