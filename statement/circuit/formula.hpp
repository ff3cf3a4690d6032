#pragma once

#include <map>
#include <string>
#include <vector>

#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/sat/sat_solver.hpp"

namespace tfvs::statement {

/// A formula in conjunctive normal form, with gates.
class Formula {
 public:
  /// A literal that is always true. Its negation is always false.
  static constexpr int truth = 1;

  /// The limit on a formula's size, which is about a gigabyte inside CaDiCaL.
  static constexpr std::size_t max_literals = 80'000'000;

  /// From now on, adding clauses throws Stopped when `stop` says so.
  void set_stop(const Stop& stop) { counter_ = WorkCounter(stop); }

  int new_variable() { return ++variables_; }

  /// Adds a clause. Throws TooLarge once the formula is too large to hold.
  void require(const sat::Clause& clause);

  /// Literals that are true exactly if all, or any, of `literals` are.
  int all_of(std::vector<int> literals);
  int any_of(std::vector<int> literals);

  /// Entry k is true exactly if at least k of `literals` are.
  std::vector<int> at_least(const std::vector<int>& literals);

  /// Requires that `smaller` is at most `larger`, each read as a binary number.
  void require_ordered(const std::vector<int>& smaller, const std::vector<int>& larger);

  void add_to(sat::SatSolver& solver) const;
  std::string dimacs() const;

 private:
  int variables_ = truth;
  std::size_t clauses_ = 1;
  /// All clauses in one block, each ended by 0. Millions of small ones would be slow to free.
  std::vector<int> literals_{truth, 0};
  std::map<std::vector<int>, int> conjunctions_;
  WorkCounter counter_;
};

}  // namespace tfvs::statement
