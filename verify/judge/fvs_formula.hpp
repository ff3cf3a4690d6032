#pragma once

// The clauses that say "a feedback vertex set weighs at most so much". Each cycle is a clause. The
// triangles are written at once, and other cycles as models leave them.

#include <functional>
#include <map>
#include <optional>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/sat/sat_solver.hpp"

namespace tfvs::judge {

class FvsFormula {
 public:
  using AddClause = std::function<void(const sat::Clause&)>;

  /// The digraph and the weights have to outlive this.
  FvsFormula(const Digraph& digraph, const Weights& weights, AddClause add);

  void limit_weight_to(Weight budget) { add_({node(0, budget).literal}); }
  /// The weight of the solver's model if that is an FVS. Otherwise this adds a cycle that it
  /// leaves.
  std::optional<Weight> take_model(sat::SatSolver& solver);

  int variables() const { return last_variable_; }

 private:
  /// The literal implies that the vertices from some level on fit any budget in [least, most].
  struct Node {
    int literal;
    Weight least;
    Weight most;
  };

  void add_triangles();
  Node node(std::size_t level, Weight budget);

  const Digraph& digraph_;
  const Weights& weights_;
  AddClause add_;
  std::vector<Vertex> heaviest_first_;
  Weights weight_from_;
  std::vector<std::map<Weight, Node>> nodes_;
  int truth_;
  int last_variable_;
};

}  // namespace tfvs::judge
