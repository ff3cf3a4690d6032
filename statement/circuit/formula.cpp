#include "tfvs/statement/circuit/formula.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tfvs::statement {
namespace {

bool has(const std::vector<int>& literals, int literal) {
  return std::ranges::find(literals, literal) != literals.end();
}

std::vector<int> negated(std::vector<int> literals) {
  for (int& literal : literals) literal = -literal;
  return literals;
}

}  // namespace

void Formula::require(const sat::Clause& clause) {
  counter_.tick(100 + 10 * clause.size());
  if (has(clause, truth)) return;
  if (literals_.size() - clauses_ + clause.size() > max_literals)
    throw TooLarge("the formula", "too many literals");
  literals_.insert(literals_.end(), clause.begin(), clause.end());
  literals_.push_back(0);
  ++clauses_;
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
    sat::Clause converse = negated(std::move(literals));
    converse.push_back(gate->second);
    require(converse);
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

void Formula::add_to(sat::SatSolver& solver) const {
  WorkCounter counter(counter_.stop());
  sat::Clause clause;
  for (const int literal : literals_) {
    counter.tick(50);
    if (literal != 0) {
      clause.push_back(literal);
      continue;
    }
    solver.add(clause);
    clause.clear();
  }
}

std::string Formula::dimacs() const {
  std::string text = fmt::format("p cnf {} {}\n", variables_, clauses_);
  WorkCounter counter(counter_.stop());
  for (const int literal : literals_) {
    counter.tick(20);
    text.append(std::to_string(literal)).push_back(literal == 0 ? '\n' : ' ');
  }
  return text;
}

}  // namespace tfvs::statement
