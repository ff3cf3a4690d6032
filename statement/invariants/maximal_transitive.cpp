// The maximal transitive sets, each met once from its top down.

#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::statement::invariants {
namespace {

// Counts, up to `enough`, the maximal sets that continue a chain. `below` loses to all of the
// chain, and `insertable` are those that fit into it further up.
std::uint64_t completions(const SmallTournament& t, Mask below, Mask insertable,
                          std::uint64_t enough, WorkCounter& counter) {
  counter.tick(20);
  for (const Vertex v : Members(insertable)) {
    if ((below & ~t.out(v)) == 0) return 0;
  }
  if (below == 0) return 1;
  std::uint64_t count = 0;
  for (const Vertex next : Members(below)) {
    count +=
        completions(t, below & t.out(next), (insertable | below) & t.in(next), enough, counter);
    if (count >= enough) break;
  }
  return count;
}

}  // namespace

Number minimal_fvs_count(const SmallTournament& t, Workspace& work) {
  return completions(t, t.vertices(), 0, UINT64_MAX, work.counter);
}

Mask banks(const SmallTournament& t, Workspace& work) {
  Mask tops = 0;
  for (Vertex v = 0; v < t.order(); ++v) {
    if (completions(t, t.out(v), t.in(v), 1, work.counter) > 0) tops |= only(v);
  }
  return tops;
}

}  // namespace tfvs::statement::invariants
