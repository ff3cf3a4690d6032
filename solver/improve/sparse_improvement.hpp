#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

class CycleLp;
class OrderAnnealing;

/// Heuristics that improve the feedback vertex set and the lower bound of an Answer, for a sparse
/// digraph with positive weights. The answer is valid at every moment, so the work can be stopped
/// at any time.
class SparseImprovement {
 public:
  SparseImprovement(const SparseDigraph& graph, const Weights& weights, Answer& answer,
                    Random& random, const Stop& stop)
      : graph_(graph), weights_(weights), answer_(answer), random_(random), stop_(stop) {}

  /// Fills the answer with a first feedback vertex set and a first lower bound, both found by quick
  /// greedy methods.
  void start();
  void anneal_briefly(WorkCounter& counter);
  void solve_lp(WorkCounter& counter);
  /// Runs ever longer rounds of simulated annealing, and merges each round's result into the best
  /// feedback vertex set. Between rounds, a linear program raises the lower bound. Returns only
  /// when the set is proved optimal. Otherwise it runs until `counter` throws Stopped.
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
