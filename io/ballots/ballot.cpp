#include "tfvs/io/ballots/ballot.hpp"

#include <fmt/format.h>

#include <array>
#include <map>
#include <utility>

#include "tfvs/io/text.hpp"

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

std::vector<std::string> distinct_names(const Source& source, std::vector<std::string> names,
                                        std::size_t first_number) {
  std::map<std::string, std::size_t> uses;
  for (Vertex v = 0; v < names.size(); ++v) {
    if (names[v].empty()) names[v] = std::to_string(v + first_number);
    ++uses[names[v]];
  }
  for (Vertex v = 0; v < names.size(); ++v) {
    if (uses[names[v]] == 1) continue;
    const std::string repeated = names[v];
    do {
      names[v] += fmt::format(" (#{})", v + first_number);
    } while (!uses.emplace(names[v], 1).second);
    source.note(fmt::format("the name {} is repeated; one is now {}", in_quotes(repeated),
                            in_quotes(names[v])));
  }
  return names;
}

}  // namespace tfvs::io
