// Orders with fewest backward arcs, by the recurrence over who comes first in each vertex set.

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::statement::invariants {
namespace {

using Table = std::vector<std::uint8_t>;

std::size_t cost_with_first(const SmallTournament& t, const Table& fewest, Mask set, Vertex v) {
  const Mask rest = set & ~only(v);
  return fewest[rest] + size_of(rest & ~t.out(v));
}

const Table& table_for(const SmallTournament& t, Workspace& work) {
  Workspace::BackwardArcs& known = work.backward_arcs;
  if (known.of == t && !known.fewest.empty()) return known.fewest;
  // The sets within the first vertices keep their values as far as the arcs there are the same.
  std::size_t shared = 0;
  while (shared < std::min(t.order(), known.of.order()) &&
         ((t.out(shared) ^ known.of.out(shared)) & (only(shared) - 1)) == 0) {
    ++shared;
  }
  known.of = {};
  known.fewest.resize(only(t.order()));
  with_best_instructions([&] {
    for (Mask set = only(shared); set <= t.vertices(); ++set) {
      work.counter.tick(10);
      std::size_t least = UINT8_MAX;
      for (const Vertex v : Members(set)) {
        least = std::min(least, cost_with_first(t, known.fewest, set, v));
      }
      known.fewest[set] = static_cast<std::uint8_t>(least);
    }
  });
  known.of = t;
  return known.fewest;
}

Mask best_firsts(const SmallTournament& t, const Table& fewest, Mask set) {
  Mask firsts = 0;
  for (const Vertex v : Members(set)) {
    if (cost_with_first(t, fewest, set, v) == fewest[set]) firsts |= only(v);
  }
  return firsts;
}

}  // namespace

Number fas(const SmallTournament& t, Workspace& work) {
  const Table& fewest = table_for(t, work);
  if (work.witness != nullptr) {
    std::vector<Vertex>& order = work.witness->emplace_back();
    for (Mask rest = t.vertices(); rest != 0; rest &= ~only(order.back())) {
      order.push_back(lowest(best_firsts(t, fewest, rest)));
    }
  }
  return fewest[t.vertices()];
}

Mask slater(const SmallTournament& t, Workspace& work) {
  return best_firsts(t, table_for(t, work), t.vertices());
}

}  // namespace tfvs::statement::invariants
