#pragma once

#include <memory>
#include <vector>

#include "tfvs/solver/effort.hpp"

namespace tfvs {

/// CaDiCaL, for the core-guided search. The oracle has its own wrapper, so that the judges share no
/// code with what they judge.
class CoreFinder {
 public:
  CoreFinder(int variables, Effort& effort);
  ~CoreFinder();

  void add(const std::vector<int>& clause);

  /// Adds variables of which the i-th is true if more than i of `inputs` are.
  std::vector<int> count(const std::vector<int>& inputs);

  /// A few of `variables` that cannot all be false. Empty if they can, and then there is a model.
  std::vector<int> core_among(std::vector<int> variables);
  bool is_true(int variable);

 private:
  bool narrow_to_core(std::vector<int>& variables, int max_conflicts);

  struct Cadical;
  std::unique_ptr<Cadical> cadical_;
  int variables_;
};

}  // namespace tfvs
