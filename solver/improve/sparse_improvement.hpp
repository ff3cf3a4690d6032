#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

class CycleLp;
class OrderAnnealing;

/// Works on both ends of an answer for a sparse digraph with positive weights. What it has written
/// is right even if it is stopped.
class SparseImprovement {
 public:
  SparseImprovement(const SparseDigraph& graph, const Weights& weights, Answer& answer,
                    Random& random, const Stop& stop)
      : graph_(graph), weights_(weights), answer_(answer), random_(random), stop_(stop) {}

  /// These two are quick, and begin from nothing.
  void start();
  void anneal_briefly(WorkCounter& counter);
  void solve_lp(WorkCounter& counter);
  /// Ever longer annealing, each result merged into the best, and the LP in between. It returns
  /// only if set and bound meet.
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
