#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// A transitive subtournament, stored as a list in which each vertex beats all later ones.
/// Inserting a vertex takes linear time.
class Chain {
 public:
  /// Builds the chain of the vertices in `transitive`, which must contain no cycle. `tournament`
  /// must have an arc between every two vertices.
  Chain(const Digraph& tournament, const VertexSet& transitive);
  Chain(const Digraph& tournament, std::vector<Vertex> best_first)
      : tournament_(tournament), order_(std::move(best_first)) {}

  /// Adds `v` to this transitive subtournament and returns nothing, unless `v` would close a cycle.
  /// In that case, changes nothing and returns two members that form a directed triangle with `v`.
  std::optional<std::pair<Vertex, Vertex>> insert(Vertex v);
  const std::vector<Vertex>& members() const { return order_; }
  void erase(Vertex v) { std::erase(order_, v); }

 private:
  const Digraph& tournament_;
  std::vector<Vertex> order_;
};

/// Shrinks `removed`, a feedback vertex set of the subtournament on `within`. Each vertex of
/// `candidates` in turn is erased from `removed` if putting the vertex back creates no cycle.
/// Returns early if `stop` asks for that.
void put_back(const Digraph& tournament, const VertexSet& within,
              const std::vector<Vertex>& candidates, VertexSet& removed, const Stop& stop = {});

}  // namespace tfvs::solver
