#pragma once

#include <map>
#include <string>
#include <vector>

#include "tfvs/verify/judge/sat_solver.hpp"

namespace tfvs {

/// A formula in conjunctive normal form, with gates.
class Formula {
 public:
  /// A literal that is always true. Its negation is always false.
  static constexpr int truth = 1;

  int new_variable() { return ++variables_; }

  /// Throws InputError once the formula is too large to hold.
  void require(Clause clause);

  /// Literals that are true exactly if all, or any, of `literals` are.
  int all_of(std::vector<int> literals);
  int any_of(std::vector<int> literals);

  /// Entry k is true exactly if at least k of `literals` are.
  std::vector<int> at_least(const std::vector<int>& literals);

  /// Read as binary numbers, `smaller` is at most `larger`.
  void require_ordered(const std::vector<int>& smaller, const std::vector<int>& larger);

  void add_to(SatSolver& solver) const;
  std::string dimacs() const;

 private:
  int variables_ = truth;
  std::size_t literals_ = 0;
  std::vector<Clause> clauses_{{truth}};
  std::map<std::vector<int>, int> conjunctions_;
};

}  // namespace tfvs
