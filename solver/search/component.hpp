#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "tfvs/core/random.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/params.hpp"
#include "tfvs/solver/proof/bound_proofs.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// One strong component on its way to the optimum, with vertex numbers of its own. It has an answer
/// from the start, and each step keeps what it has found when it is stopped.
class Component {
 public:
  /// The rising `members` have positive weights and no loops. `stop` is for the first answer.
  Component(const Digraph& whole, const Weights& weights, std::vector<Vertex> members,
            const Params& params, const Stop& stop);
  Component(const SparseDigraph& whole, const Weights& weights, std::vector<Vertex> members,
            const Params& params, const Stop& stop);

  void improve_quickly(const Stop& stop);
  void search(const Stop& stop);
  void strengthen_certificate(const Stop& stop);
  /// Takes what is better of a set and a bound that were found in another way.
  void accept(VertexSet removed, Weight lower_bound);

  /// Writes the proof of this part, and lowers the bound to what that shows.
  void prove(StepWriter& out, ProofTime& time);
  /// The same from its packing alone.
  void prove_by_packing(StepWriter& out, ProofTime& time);
  /// What that would show.
  Weight packed_bound();
  void lower_bound_to(Weight proved);

  std::size_t order() const { return vertices_.size(); }
  /// In the numbers of the whole.
  const std::vector<Vertex>& vertices() const { return vertices_; }
  const Weights& weights() const { return weights_; }
  /// Only if it is sparse.
  const std::optional<SparseDigraph>& lists() const { return lists_; }
  const Answer& answer() const { return answer_; }
  bool is_proved() const { return is_proved(answer_); }
  void add_set_to(VertexSet& whole) const;
  void move_bound_into(Answer& whole);

 private:
  struct EngineChoice {
    Engine engine;
    std::uint64_t start_delay = 0;
    std::uint64_t cost_factor = 1;
  };

  void start(const Stop& stop);
  std::size_t kept() const { return order() - answer_.removed.size(); }
  bool is_proved(const Answer& answer) const;
  std::size_t first_moves() const;
  std::vector<EngineChoice> chosen_engines() const;

  void run_engines(const Stop& stop);
  bool improve_thoroughly(Answer& answer, const Stop& stop, WorkCounter& counter);
  void pack_blocks(Answer& answer, WorkCounter& counter) const;

  std::vector<Vertex> vertices_;
  /// Absent if it is sparse, and too large for the engines.
  std::optional<Digraph> digraph_;
  std::optional<SparseDigraph> lists_;
  Weights weights_;
  std::size_t jobs_;
  std::function<void(const std::string&)> note_;
  Random random_;
  Answer answer_;
  /// The one that found the bound, if the packing does not give it.
  Engine prover_ = russian_doll_search;
};

}  // namespace tfvs::solver
