#include "tfvs/verify/sat/formula.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/core/error.hpp"

namespace tfvs {
namespace {

// About a gigabyte inside CaDiCaL.
constexpr std::size_t max_literals = 80'000'000;

bool has(const std::vector<int>& literals, int literal) {
  return std::ranges::find(literals, literal) != literals.end();
}

std::vector<int> negated(std::vector<int> literals) {
  for (int& literal : literals) literal = -literal;
  return literals;
}

}  // namespace

void Formula::require(Clause clause) {
  if (has(clause, truth)) return;
  literals_ += clause.size();
  if (literals_ > max_literals) {
    throw InputError("the formula for this family is too large at this order; lower --max-order");
  }
  clauses_.push_back(std::move(clause));
}

int Formula::all_of(std::vector<int> literals) {
  if (has(literals, -truth)) return -truth;
  std::erase(literals, truth);
  if (literals.size() <= 1) return literals.empty() ? truth : literals.front();
  std::ranges::sort(literals);
  const auto [gate, is_new] = conjunctions_.try_emplace(literals, 0);
  if (is_new) {
    gate->second = new_variable();
    for (const int literal : literals) require({-gate->second, literal});
    Clause converse = negated(std::move(literals));
    converse.push_back(gate->second);
    require(std::move(converse));
  }
  return gate->second;
}

int Formula::any_of(std::vector<int> literals) {
  return -all_of(negated(std::move(literals)));
}

std::vector<int> Formula::at_least(const std::vector<int>& literals) {
  std::vector<int> counts(literals.size() + 1, -truth);
  counts[0] = truth;
  for (const int literal : literals) {
    for (std::size_t k = literals.size(); k > 0; --k) {
      counts[k] = any_of({counts[k], all_of({counts[k - 1], literal})});
    }
  }
  return counts;
}

void Formula::require_ordered(const std::vector<int>& smaller, const std::vector<int>& larger) {
  int tied = truth;
  for (std::size_t i = 0; i < smaller.size(); ++i) {
    require({-tied, -smaller[i], larger[i]});
    tied = all_of({tied, any_of({smaller[i], -larger[i]})});
  }
}

void Formula::add_to(SatSolver& solver) const {
  for (const Clause& clause : clauses_) solver.add(clause);
}

std::string Formula::dimacs() const {
  std::string text = fmt::format("p cnf {} {}\n", variables_, clauses_.size());
  for (const Clause& clause : clauses_) {
    for (const int literal : clause) text += fmt::format("{} ", literal);
    text += "0\n";
  }
  return text;
}

}  // namespace tfvs
