// Who reaches whom.

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/functions.hpp"
#include "tfvs/statement/invariants/kings.hpp"
#include "tfvs/statement/invariants/modules.hpp"

namespace tfvs::statement::invariants {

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
  return with_best_instructions([&] { return kings_within(t, t.vertices()); });
}

}  // namespace tfvs::statement::invariants
