#pragma once

#include <memory>
#include <vector>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

struct CountedCadical;

/// Finds unsatisfiable cores with the SAT solver CaDiCaL, for the MaxSAT search
/// core_guided_search(). The code that checks results has a separate wrapper, sat::SatSolver, so
/// that a bug here cannot affect the checks.
class CoreFinder {
 public:
  CoreFinder(int variables, WorkCounter& counter, ClauseObserver* observer);
  ~CoreFinder();

  void add_cycle(const std::vector<int>& in_order);

  /// Adds clauses that count how many of the variables `inputs` are true. Returns one variable for
  /// each input: variable i of the result, counting from 0, is forced true if more than i inputs
  /// are true.
  std::vector<int> count(const std::vector<int>& inputs);

  /// Returns an unsatisfiable core: a small subset of `variables` that the clauses do not allow to
  /// be all false. The result is empty if all of `variables` can be false, and is_true() then reads
  /// such a model.
  std::vector<int> core_among(std::vector<int> variables);
  bool is_true(int variable);

 private:
  void add(const std::vector<int>& clause);
  bool narrow_to_core(std::vector<int>& variables, int max_conflicts);

  std::unique_ptr<CountedCadical> cadical_;
  int variables_;
  ClauseObserver* observer_;
};

}  // namespace tfvs::solver
