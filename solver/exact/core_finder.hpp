#pragma once

#include <memory>
#include <vector>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// CaDiCaL, for the core-guided search. The oracle has its own wrapper, so that the judges share no
/// code with what they judge.
class CoreFinder {
 public:
  CoreFinder(int variables, WorkCounter& counter, ClauseObserver* observer);
  ~CoreFinder();

  void add_cycle(const std::vector<int>& in_order);

  /// Adds variables of which the i-th is true if more than i of `inputs` are.
  std::vector<int> count(const std::vector<int>& inputs);

  /// A few of `variables` that cannot all be false. Empty if they can, and then there is a model.
  std::vector<int> core_among(std::vector<int> variables);
  bool is_true(int variable);

 private:
  void add(const std::vector<int>& clause);
  bool narrow_to_core(std::vector<int>& variables, int max_conflicts);

  struct Cadical;
  std::unique_ptr<Cadical> cadical_;
  int variables_;
  ClauseObserver* observer_;
};

}  // namespace tfvs::solver
