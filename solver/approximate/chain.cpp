#include "tfvs/solver/approximate/chain.hpp"

#include <algorithm>

#include "tfvs/core/structure.hpp"

namespace tfvs::solver {

Chain::Chain(const Digraph& tournament, const VertexSet& transitive)
    : tournament_(tournament), order_(by_balance(tournament, transitive)) {}

std::optional<std::pair<Vertex, Vertex>> Chain::insert(Vertex v) {
  const VertexSet& beaten = tournament_.out(v);
  const auto is_beaten = [&](Vertex u) { return beaten.contains(u); };
  const auto place = std::find_if(order_.begin(), order_.end(), is_beaten);
  const auto upset = std::find_if_not(place, order_.end(), is_beaten);
  if (upset != order_.end()) return std::pair(*place, *upset);
  order_.insert(place, v);
  return std::nullopt;
}

void put_back(const Digraph& tournament, const VertexSet& within,
              const std::vector<Vertex>& candidates, VertexSet& removed, const Stop& stop) {
  Chain kept(tournament, within - removed);
  for (const Vertex v : candidates) {
    if (stop.requested()) return;
    if (!kept.insert(v)) removed.erase(v);
  }
}

}  // namespace tfvs::solver
