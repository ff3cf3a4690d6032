#pragma once

#include <vector>

#include "tfvs/core/answer.hpp"

namespace tfvs::solver {

/// Translates `answer`, which is for the subdigraph `digraph.induced(labels)`, into the vertex
/// numbers of the whole digraph. Vertex i becomes `labels[i]`. The whole digraph has `order`
/// vertices.
inline Answer relabelled(Answer answer, const std::vector<Vertex>& labels, std::size_t order) {
  VertexSet removed(order);
  for (const Vertex v : answer.removed) removed.insert(labels[v]);
  answer.removed = std::move(removed);
  for (Block& block : answer.packing) {
    for (Vertex& v : block.vertices) v = labels[v];
  }
  return answer;
}

}  // namespace tfvs::solver
