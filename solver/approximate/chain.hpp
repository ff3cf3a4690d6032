#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// A transitive subtournament, best first, that grows by one vertex at a time in linear time.
class Chain {
 public:
  /// `tournament` has no open pair, and `transitive` holds no cycle.
  Chain(const Digraph& tournament, const VertexSet& transitive);
  Chain(const Digraph& tournament, std::vector<Vertex> best_first)
      : tournament_(tournament), order_(std::move(best_first)) {}

  /// Inserts `v` if the chain stays transitive. Otherwise returns two members that form a triangle
  /// with `v`.
  std::optional<std::pair<Vertex, Vertex>> insert(Vertex v);
  const std::vector<Vertex>& members() const { return order_; }
  void erase(Vertex v) { std::erase(order_, v); }

 private:
  const Digraph& tournament_;
  std::vector<Vertex> order_;
};

/// Moves each of `candidates` in turn from `removed` back into `within`, if that makes no cycle.
/// Ends early at `stop`.
void put_back(const Digraph& tournament, const VertexSet& within,
              const std::vector<Vertex>& candidates, VertexSet& removed, const Stop& stop = {});

}  // namespace tfvs::solver
