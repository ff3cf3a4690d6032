#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "tfvs/core/random.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/solve.hpp"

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

  /// In the vertex numbers of the whole.
  void move_answer_into(Answer& whole);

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
};

}  // namespace tfvs
