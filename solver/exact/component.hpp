#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "tfvs/core/random.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/params.hpp"
#include "tfvs/solver/proof/bound_proofs.hpp"

namespace tfvs {

/// One strong component on its way to the optimum, with vertex numbers of its own. It has an answer
/// from the start, and each step heeds `params.stop`.
class Component {
 public:
  /// The members have positive weights. `first_stop` is for the first answer.
  Component(const Digraph& whole, const Weights& weights, const VertexSet& members,
            const Params& params, const Stop& first_stop);

  void improve_quickly();
  void search();
  void strengthen_certificate();

  /// Either writes the proof of this part, and lowers the bound to what that shows. The first may
  /// decline.
  bool prove_by_search(StepWriter& out, const ProofTime& time);
  void prove_by_packing(StepWriter& out, const Stop& stop);

  /// In the vertex numbers of the whole.
  const std::vector<Vertex>& vertices() const { return vertices_; }
  void add_set_to(VertexSet& whole) const;
  void move_bound_into(Answer& whole);
  Weight lower_bound() const { return answer_.lower_bound; }

 private:
  struct Entrant {
    Engine engine;
    std::uint64_t handicap;
  };

  std::size_t order() const { return vertices_.size(); }
  std::size_t kept() const { return order() - answer_.removed.size(); }
  bool is_proved(const Answer& answer) const;
  std::size_t first_moves() const;
  std::vector<Entrant> entrants() const;

  void until_stopped(const std::function<void(Effort&)>& work) const;
  void race_engines();
  bool improve_thoroughly(Answer& answer, Effort& effort);
  void pack_blocks(Answer& answer, Effort& effort) const;

  std::vector<Vertex> vertices_;
  Digraph digraph_;
  Weights weights_;
  const Params& params_;
  Random random_;
  Answer answer_;
  /// The one that found the bound, if the packing does not give it.
  Engine prover_ = remembered_search;
};

}  // namespace tfvs
