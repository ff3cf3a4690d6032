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

/// One strong component that is being solved, with vertex numbers of its own. It has an answer from
/// the start, and each step keeps what it has found when it is stopped.
class Component {
 public:
  /// `members` must be rising, with positive weights and no loops. `stop` limits the first answer.
  Component(const Digraph& whole, const Weights& weights, std::vector<Vertex> members,
            const Params& params, const Stop& stop);
  Component(const SparseDigraph& whole, const Weights& weights, std::vector<Vertex> members,
            const Params& params, const Stop& stop);

  void improve_quickly(const Stop& stop);
  void search(const Stop& stop);
  void strengthen_certificate(const Stop& stop);
  /// Takes a set and a bound that were found elsewhere, each if it is better than the present one.
  void accept(VertexSet removed, Weight lower_bound);

  /// Writes the proof for this component, and lowers the bound to what the proof shows.
  void prove(StepWriter& out, ProofTime& time);
  /// Like prove(), but from the packing alone, without running a search again.
  void prove_by_packing(StepWriter& out, ProofTime& time);
  /// The bound that prove_by_packing() would show.
  Weight packed_bound();
  void lower_bound_to(Weight proved);

  std::size_t order() const { return vertices_.size(); }
  /// The component's vertices, in the numbers of the whole digraph.
  const std::vector<Vertex>& vertices() const { return vertices_; }
  const Weights& weights() const { return weights_; }
  /// The component as adjacency lists. Present only if it is sparse.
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
  /// The component as a bit matrix. Absent if it is sparse and too large for the engines.
  std::optional<Digraph> digraph_;
  std::optional<SparseDigraph> lists_;
  Weights weights_;
  std::size_t jobs_;
  std::function<void(const std::string&)> note_;
  Random random_;
  Answer answer_;
  /// The engine that found the bound, if the packing does not give it.
  Engine prover_ = russian_doll_search;
};

}  // namespace tfvs::solver
