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

/// Solves one strong component of a digraph, with the component's vertices renumbered from 0. The
/// object holds a valid Answer from its construction on. Each method that improves the answer keeps
/// its progress if it is stopped early.
class Component {
 public:
  /// Copies the subdigraph of `whole` on `members`, and finds a first feedback vertex set of it, as
  /// far as `stop` allows. `members` must be in increasing order, have positive weights and have no
  /// loops.
  Component(const Digraph& whole, const Weights& weights, std::vector<Vertex> members,
            const Params& params, const Stop& stop);
  Component(const SparseDigraph& whole, const Weights& weights, std::vector<Vertex> members,
            const Params& params, const Stop& stop);

  void improve_quickly(const Stop& stop);
  void search(const Stop& stop);
  void strengthen_certificate(const Stop& stop);
  /// Offers a feedback vertex set and a lower bound that were found elsewhere for this component.
  /// Each replaces the current one only if it is better.
  void accept(VertexSet removed, Weight lower_bound);

  /// Writes the proof of this component's lower bound to `out`. If time or memory allows only a
  /// weaker proof, the answer's bound is lowered to what the proof shows.
  void prove(StepWriter& out, ProofTime& time);
  /// Writes to `out` a proof of a lower bound on the weight of a feedback vertex set, using only
  /// `answer().packing`, a weighted packing of cycles and other vertex sets. Sets
  /// `answer().lower_bound` to the bound proved, which may be weaker than prove() would reach.
  void prove_by_packing(StepWriter& out, ProofTime& time);
  /// Returns the lower bound on the weight of a feedback vertex set that follows from
  /// `answer().packing`, a weighted packing of cycles and other vertex sets. The packing's
  /// multipliers are first rounded, in place, so that a proof file can hold them.
  Weight packed_bound();
  void lower_bound_to(Weight proved);

  std::size_t order() const { return vertices_.size(); }
  /// Returns the component's vertices, numbered as in the whole digraph.
  const std::vector<Vertex>& vertices() const { return vertices_; }
  const Weights& weights() const { return weights_; }
  /// Returns the component as adjacency lists if it is sparse, and nothing if it is dense.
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
  /// The component as a bit matrix, which the exact searches need. It is absent if the component is
  /// sparse and too large for those searches.
  std::optional<Digraph> digraph_;
  std::optional<SparseDigraph> lists_;
  Weights weights_;
  std::size_t jobs_;
  std::function<void(const std::string&)> note_;
  Random random_;
  Answer answer_;
  /// The exact algorithm that found the lower bound on this strong component's feedback vertex
  /// sets. If a proof of that bound is wanted, prove() may have to run the algorithm again.
  Engine prover_ = russian_doll_search;
};

}  // namespace tfvs::solver
