// The local ratio technique of Bar-Yehuda and Even. Subtracting ε from each of k vertices, of which
// every FVS takes `needs`, costs the answer at most kε and the optimum at least needs × ε. The
// subtractions form a packing, which certifies the ratio.

#include "tfvs/solver/approximate/local_ratio.hpp"

#include <algorithm>
#include <cassert>

namespace tfvs::solver {

LocalRatio::LocalRatio(Weights weights, VertexSet within)
    : residual_(std::move(weights)), left_(std::move(within)) {}

void LocalRatio::subtract(std::vector<Vertex> vertices, std::size_t needs) {
  assert(0 < needs && needs <= vertices.size());
  Weight least = max_total_weight;
  for (const Vertex v : vertices) least = std::min(least, residual_[v]);
  for (const Vertex v : vertices) {
    residual_[v] -= least;
    if (residual_[v] == 0) {
      left_.erase(v);
      taken_.push_back(v);
    }
  }
  value_ += least * static_cast<Weight>(needs);
  if (least > 0) packing_.push_back({std::move(vertices), needs, least});
}

void LocalRatio::give_up(const VertexSet& vertices) {
  for (const Vertex v : vertices& left_) taken_.push_back(v);
  left_ -= vertices;
}

}  // namespace tfvs::solver
