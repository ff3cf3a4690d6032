#pragma once

#include <memory>
#include <vector>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

struct CountedCadical;

/// The solver's wrapper of CaDiCaL, for the core-guided search. The judge uses another wrapper,
/// so that it shares no code with what it judges.
class CoreFinder {
 public:
  CoreFinder(int variables, WorkCounter& counter, ClauseObserver* observer);
  ~CoreFinder();

  void add_cycle(const std::vector<int>& in_order);

  /// Adds variables of which the i-th is true if more than i of `inputs` are.
  std::vector<int> count(const std::vector<int>& inputs);

  /// A *core*: a few of `variables` that cannot all be false. Empty if all can be false, and then
  /// is_true() reads a model.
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
