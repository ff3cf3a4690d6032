#pragma once

// A SAT formula that says "there is a feedback vertex set of at most this weight". Each vertex has
// a variable that means "removed", and each cycle is a clause over its vertices. The clauses of the
// triangles are written at the start. Another cycle is added only when a model fails to break it.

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

  /// Starts the formula for `digraph`, which must outlive this object. Every clause is passed to
  /// `add`.
  FvsFormula(const Digraph& digraph, AddClause add);

  /// Sets the vertex weights that later calls of weighs_at_most() and take_model() use.
  void set_weights(const Weights& weights);
  /// Returns a literal which implies that the removed vertices weigh at most `budget` in total.
  int weighs_at_most(Weight budget) { return node(0, budget).literal; }
  /// Reads the set of removed vertices from the model that `solver` has found. Returns the set's
  /// weight if it is a feedback vertex set. Otherwise adds the clause of a cycle that remains, and
  /// returns nothing.
  std::optional<Weight> take_model(sat::SatSolver& solver);

  int variables() const { return last_variable_; }

 private:
  /// A node of the decision diagram that encodes "the removed vertices weigh at most b" for the SAT
  /// solver. The diagram has a level for each vertex, heaviest first. `literal` implies that bound
  /// for the vertices from the node's level on. One node serves every b in [least, most].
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
