// Counts paths by the recurrence over who comes first in each vertex set. A path of a child is a
// path of the parent to the last vertex and another from it, so siblings share the numbers of such
// pairs.

#include <numeric>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/last_parent.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

struct PathTables : Workspace::Cache {
  /// For each vertex set and each member, the paths through that set that begin, or end, there.
  std::vector<std::uint64_t> from;
  std::vector<std::uint64_t> to;
  /// For each u and w, the ways to cover `parent` by a path to u and a path from w. A last vertex
  /// can join these, and its own index stands for an empty path.
  LastParent parent;
  std::array<std::array<std::uint64_t, LastParent::max_child_order>, LastParent::max_child_order>
      pairs;
};

// Follows the arcs that `next` gives for each vertex.
void count_paths(std::size_t n, const auto& next, std::vector<std::uint64_t>& table,
                 WorkCounter& counter) {
  table.resize(n << n);
  std::uint64_t* const from = table.data();
  with_best_instructions([&] {
    for (Mask set = 1; set < only(n); ++set) {
      counter.tick(5 * n);
      for (const Vertex v : Members(set)) {
        const Mask rest = set & ~only(v);
        std::uint64_t paths = rest == 0 ? 1 : 0;
        for (const Vertex second : Members(rest & next(v))) paths += from[rest * n + second];
        from[set * n + v] = paths;
      }
    }
  });
}

void count_pairs_in_parent(const SmallTournament& t, Workspace& work) {
  auto& paths = work.cache<PathTables>();
  const std::size_t n = t.order() - 1;
  const Mask all = t.vertices() >> 1U;
  count_paths(
      n, [&](Vertex v) { return t.out(v); }, paths.from, work.counter);
  count_paths(
      n, [&](Vertex v) { return t.in(v); }, paths.to, work.counter);
  paths.pairs = {};
  with_best_instructions([&] {
    for (Mask before = 1; before < all; ++before) {
      work.counter.tick(5 * n);
      for (const Vertex u : Members(before)) {
        for (const Vertex w : Members(all - before))
          paths.pairs[u][w] += paths.to[before * n + u] * paths.from[(all - before) * n + w];
      }
    }
  });
  for (Vertex v = 0; v < n; ++v) {
    paths.pairs[n][v] = paths.from[all * n + v];
    paths.pairs[v][n] = paths.to[all * n + v];
  }
}

Number hamiltonian_paths(const SmallTournament& t, Workspace& work) {
  const std::size_t n = t.order();
  if (n == 0) return 1;
  auto& paths = work.cache<PathTables>();
  if (!paths.parent.is_worth_tables(t)) {
    count_paths(
        n, [&](Vertex v) { return t.out(v); }, paths.from, work.counter);
    return std::accumulate(paths.from.end() - static_cast<long>(n), paths.from.end(),
                           std::uint64_t{0});
  }
  paths.parent.make_tables_once([&] { count_pairs_in_parent(t, work); });
  const Vertex last = n - 1;
  std::uint64_t count = 0;
  for (const Vertex w : Members(t.out(last) | only(last))) {
    for (const Vertex u : Members(t.in(last) | only(last))) count += paths.pairs[u][w];
  }
  return count;
}

}  // namespace

Invariant hamiltonian_paths_row() {
  return computed_by<hamiltonian_paths>({.name = "hamiltonian_paths",
                                         .meaning = "directed paths through all vertices",
                                         .cost = 20'000,
                                         .max_order = 19});
}

}  // namespace tfvs::statement::invariants
