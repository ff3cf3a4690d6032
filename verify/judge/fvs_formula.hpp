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

  /// The digraph has to outlive this.
  FvsFormula(const Digraph& digraph, AddClause add);

  /// The other functions speak of the last weights that were set.
  void set_weights(const Weights& weights);
  /// A literal that implies that the set weighs at most `budget`.
  int weighs_at_most(Weight budget) { return node(0, budget).literal; }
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
  AddClause add_;
  Weights weights_;
  std::vector<Vertex> heaviest_first_;
  Weights weight_from_;
  std::vector<std::map<Weight, Node>> nodes_;
  int truth_;
  int last_variable_;
};

}  // namespace tfvs::judge
