// Recognises heroes by the recursive characterisation of Berger et al., "Tournaments and colouring"
// (2013), which heroes.hpp states.

#include "tfvs/enumerate/heroes.hpp"

namespace tfvs::enumerate {
namespace {

bool is_hero(const SmallTournament& t, Mask set);

// In either form one part of the Δ is a single vertex, and that vertex determines the other two.
bool is_strong_hero(const SmallTournament& t, Mask set) {
  for (const Vertex single : Members(set)) {
    const Mask beaten = t.out(single) & set;
    const Mask winners = t.in(single)&set;
    bool cyclic = true;
    for (const Vertex v : Members(beaten)) cyclic = cyclic && (t.in(v)&winners) == 0;
    if (cyclic && ((is_transitive(t, winners) && is_hero(t, beaten)) ||
                   (is_transitive(t, beaten) && is_hero(t, winners)))) {
      return true;
    }
  }
  return false;
}

bool is_hero(const SmallTournament& t, Mask set) {
  if (set == 0) return true;
  for (const Vertex v : Members(set)) {
    const Mask above = reaching(t, v, set);
    if (above != set) return is_hero(t, above) && is_hero(t, set & ~above);
  }
  return is_strong_hero(t, set);
}

}  // namespace

bool is_hero(const SmallTournament& t) {
  return is_hero(t, t.vertices());
}

}  // namespace tfvs::enumerate
