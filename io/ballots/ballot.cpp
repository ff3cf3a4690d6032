#include "tfvs/io/ballots/ballot.hpp"

namespace tfvs {

// One row of margins at a time, so that memory does not grow with the number of pairs.
Digraph majority_of(const std::vector<Ballot>& ballots, std::size_t order, bool unranked_last,
                    const Stop& stop) {
  std::vector<std::vector<std::pair<const Ballot*, std::uint32_t>>> appearances(order);
  // With unranked_last, u gains on v from each ballot that lists u only, and loses from each that
  // lists v only. That is the difference of these totals, as the ballots with both cancel.
  std::vector<std::int64_t> listed_by(order);
  for (const Ballot& ballot : ballots) {
    for (const auto [alternative, rank] : ballot.entries) {
      appearances[alternative].emplace_back(&ballot, rank);
      if (unranked_last) listed_by[alternative] += ballot.voters;
    }
  }
  std::vector<VertexSet> rows(order, VertexSet(order));
  std::vector<std::int64_t> margin(order);
  for (Vertex u = 0; u < order; ++u) {
    if (appearances[u].empty()) continue;
    stop.throw_if_requested();
    for (Vertex v = 0; v < order; ++v) margin[v] = listed_by[u] - listed_by[v];
    for (const auto& [ballot, own_rank] : appearances[u]) {
      for (const auto [v, rank] : ballot->entries) {
        margin[v] += ballot->voters *
                     (static_cast<int>(own_rank < rank) - static_cast<int>(rank < own_rank));
      }
    }
    for (Vertex v = 0; v < order; ++v) {
      if (margin[v] > 0) rows[u].insert(v);
    }
  }
  return Digraph(std::move(rows));
}

}  // namespace tfvs
