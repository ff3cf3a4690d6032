// The domination number, by trying ever larger sets. Some vertex of the set has to be or to beat
// the first vertex that is not yet dominated, which gives the branches.

#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::statement::invariants {
namespace {

// Whether `more` further vertices can dominate `unbeaten`.
bool dominates(const SmallTournament& t, Mask chosen, Mask unbeaten, std::size_t more,
               Workspace& work) {
  if (unbeaten == 0) {
    work.show(chosen);
    return true;
  }
  if (more == 0) return false;
  work.counter.tick(30);
  for (const Vertex v : Members(t.vertices() & ~t.out(lowest(unbeaten)))) {
    if (dominates(t, chosen | only(v), unbeaten & t.in(v), more - 1, work)) return true;
  }
  return false;
}

}  // namespace

Number domination(const SmallTournament& t, Workspace& work) {
  std::size_t size = 0;
  while (!dominates(t, 0, t.vertices(), size, work)) ++size;
  return size;
}

}  // namespace tfvs::statement::invariants
