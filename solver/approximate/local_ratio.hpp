#pragma once

#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"

namespace tfvs::solver {

/// The local ratio technique: a packing, and the weight that it leaves on each vertex.
class LocalRatio {
 public:
  LocalRatio(Weights weights, VertexSet within);

  /// Subtracts the least residual weight on `vertices` from each of them, and takes those that
  /// reach zero. Every FVS has `needs` of the vertices, so it pays at least needs / size of the
  /// total that is subtracted.
  void subtract(std::vector<Vertex> vertices, std::size_t needs);

  /// Takes `vertices` into the set without raising the bound, as when time is up.
  void give_up(const VertexSet& vertices);

  const Weights& residual() const { return residual_; }
  /// The vertices not taken so far.
  const VertexSet& left() const { return left_; }
  /// The vertices taken so far, in the order in which they were taken.
  const std::vector<Vertex>& taken() const { return taken_; }
  VertexSet taken_set() const { return VertexSet::of(left_.universe(), taken_); }
  const Packing& packing() const { return packing_; }
  Weight value() const { return value_; }

 private:
  Weights residual_;
  VertexSet left_;
  std::vector<Vertex> taken_;
  Packing packing_;
  Weight value_ = 0;
};

}  // namespace tfvs::solver
