#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

class CycleLp;
class OrderAnnealing;

/// Improves the set and the bound of an answer for a sparse digraph with positive weights. The
/// answer is right at every moment, so the work can be stopped.
class SparseImprovement {
 public:
  SparseImprovement(const SparseDigraph& graph, const Weights& weights, Answer& answer,
                    Random& random, const Stop& stop)
      : graph_(graph), weights_(weights), answer_(answer), random_(random), stop_(stop) {}

  /// Quick ways to a first set and a first packing.
  void start();
  void anneal_briefly(WorkCounter& counter);
  void solve_lp(WorkCounter& counter);
  /// Anneals ever longer, merges each result into the best set, and advances the LP in between.
  /// Returns only if the set's weight meets the bound.
  void run(WorkCounter& counter);

 private:
  bool is_proved() const { return weight_of(answer_.removed, weights_) == answer_.lower_bound; }
  std::uint64_t brief_length() const;
  void keep_if_lighter(VertexSet removed);
  void cool(OrderAnnealing& annealing, std::uint64_t length, WorkCounter& counter);
  void advance(CycleLp& lp, std::uint64_t length, WorkCounter& counter);

  const SparseDigraph& graph_;
  const Weights& weights_;
  Answer& answer_;
  Random& random_;
  const Stop& stop_;
};

}  // namespace tfvs::solver
