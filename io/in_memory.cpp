#include "tfvs/io/in_memory.hpp"

#include <fmt/format.h>

#include <cmath>

#include "tfvs/core/error.hpp"
#include "tfvs/io/majority.hpp"
#include "tfvs/io/source.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

void require_known(const VertexPairs& pairs, std::size_t order) {
  require_order_in_limit(order);
  for (const auto& [u, v] : pairs) {
    if (std::max(u, v) >= order)
      throw InputError(fmt::format("there is no vertex {}", std::max(u, v)));
  }
}

void note_self_matches(std::size_t count, const std::function<void(const std::string&)>& note) {
  if (count > 0)
    note("skipping " + counted(count, "result", "results") + " in which an item plays itself");
}

}  // namespace

Instance instance_of_arcs(std::vector<std::string> names, const VertexPairs& arcs) {
  require_known(arcs, names.size());
  std::vector<VertexSet> rows(names.size(), VertexSet(names.size()));
  for (const auto& [u, v] : arcs) rows[u].insert(v);
  return named_instance(Digraph::with_short_cycles(std::move(rows)), std::move(names));
}

Instance instance_of_matches(std::vector<std::string> names, const VertexPairs& matches,
                             const std::function<void(const std::string&)>& note) {
  require_known(matches, names.size());
  PairResults<std::int64_t> results;
  std::size_t self_matches = 0;
  for (const auto& [winner, loser] : matches) {
    if (winner == loser) {
      ++self_matches;
    } else {
      results.add(winner, loser, 1);
    }
  }
  note_self_matches(self_matches, note);
  Digraph digraph = std::move(results).majority(names.size(), {});
  return named_instance(std::move(digraph), std::move(names));
}

Instance instance_of_wins(std::vector<std::string> names, std::span<const double> wins,
                          const std::function<void(const std::string&)>& note) {
  const std::size_t n = names.size();
  require_order_in_limit(n);
  if (wins.size() != n * n) throw InputError("the matrix is not square");
  std::vector<VertexSet> rows(n, VertexSet(n));
  std::size_t self_matches = 0;
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = 0; v < n; ++v) {
      const double won = wins[u * n + v];
      if (std::isnan(won) || won < 0 || won >= 1e15) {
        throw InputError(fmt::format(
            "row {}, column {}: {} is not a number of wins from 0 to 10^15", printable(names[u]),
            printable(names[v]), std::isnan(won) ? "NaN" : fmt::format("{}", won)));
      }
      rows[u].words()[v / VertexSet::word_bits] |= VertexSet::Word{won > wins[v * n + u]}
                                                   << v % VertexSet::word_bits;
    }
    // Half a point is what some programs put there for "even".
    self_matches += wins[u * n + u] != 0 && wins[u * n + u] != 0.5 ? 1U : 0U;
  }
  note_self_matches(self_matches, note);
  return named_instance(Digraph(std::move(rows)), std::move(names));
}

}  // namespace tfvs
