#include "tfvs/io/ballots/ballot.hpp"

#include <array>
#include <utility>

namespace tfvs::io {

// One row of totals at a time, so that memory does not grow with the number of pairs.
PairArcs arcs_of(const std::vector<Ballot>& ballots, std::size_t order,
                 const ReadOptions& options) {
  std::vector<std::vector<std::pair<const Ballot*, std::uint32_t>>> appearances(order);
  std::vector<std::int64_t> listed_by(order);
  for (const Ballot& ballot : ballots) {
    for (const auto [alternative, rank] : ballot.entries) {
      appearances[alternative].emplace_back(&ballot, rank);
      listed_by[alternative] += ballot.voters;
    }
  }
  PairArcs arcs(order, options);
  // For each v, the voters who put u below it, level with it and above it.
  std::vector<std::array<std::int64_t, 3>> voters(order);
  for (Vertex u = 0; u < order; ++u) {
    if (appearances[u].empty()) continue;
    options.stop.throw_if_requested();
    for (const auto& [ballot, own_rank] : appearances[u]) {
      for (const auto [v, rank] : ballot->entries)
        voters[v][(own_rank <= rank ? 1U : 0U) + (own_rank < rank ? 1U : 0U)] += ballot->voters;
    }
    for (Vertex v = 0; v < order; ++v) {
      const auto [below, level, above] = std::exchange(voters[v], {});
      if (v <= u && !appearances[v].empty()) continue;
      if (options.unranked_last) {
        arcs.add(u, v, listed_by[u] - level - below, listed_by[v] - level - above);
      } else {
        arcs.add(u, v, above, below);
      }
    }
  }
  return arcs;
}

}  // namespace tfvs::io
