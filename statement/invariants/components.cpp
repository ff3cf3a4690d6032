// Who reaches whom.

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::invariants {
namespace {

// A vertex of highest score reaches all others, so those that reach it are the first component.
Mask first_component(const SmallTournament& t, Mask within) {
  return with_best_instructions([&] {
    Vertex king = lowest(within);
    for (const Vertex v : Members(within)) {
      if (size_of(t.out(v) & within) > size_of(t.out(king) & within)) king = v;
    }
    return reaching(t, king, within);
  });
}

}  // namespace

Number components(const SmallTournament& t, Workspace& work) {
  std::size_t count = 0;
  for (Mask rest = t.vertices(); rest != 0; ++count) {
    const Mask first = first_component(t, rest);
    work.show(first);
    rest &= ~first;
  }
  return count;
}

bool strong(const SmallTournament& t, Workspace& work) {
  return top_cycle(t, work) == t.vertices();
}

Mask top_cycle(const SmallTournament& t, Workspace& /*work*/) {
  return t.order() == 0 ? 0 : first_component(t, t.vertices());
}

Mask kings(const SmallTournament& t, Workspace& /*work*/) {
  Mask found = 0;
  for (Vertex v = 0; v < t.order(); ++v) {
    Mask reached = only(v) | t.out(v);
    for (const Vertex u : Members(t.out(v))) reached |= t.out(u);
    if (reached == t.vertices()) found |= only(v);
  }
  return found;
}

}  // namespace tfvs::invariants
