#pragma once

#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"

namespace tfvs::solver {

/// The state of the local ratio technique, which builds a feedback vertex set and a lower bound
/// together. Each step subtracts weight from some vertices that contain a cycle, and takes the
/// vertices whose weight reaches zero into the set. The steps form a Packing that proves the bound.
class LocalRatio {
 public:
  LocalRatio(Weights weights, VertexSet within);

  /// Subtracts the smallest remaining weight among `vertices` from each of them, and takes the
  /// vertices that reach zero into the feedback vertex set. Every feedback vertex set must contain
  /// at least `needs` of `vertices`, so the lower bound rises by `needs` times that weight.
  void subtract(std::vector<Vertex> vertices, std::size_t needs);

  /// Takes `vertices` into the feedback vertex set without raising the lower bound. This finishes a
  /// valid set quickly when time is up.
  void give_up(const VertexSet& vertices);

  const Weights& residual() const { return residual_; }
  /// Returns the vertices that have not been taken into the feedback vertex set so far.
  const VertexSet& left() const { return left_; }
  /// Returns the vertices of the feedback vertex set so far, in the order in which they were taken.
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
