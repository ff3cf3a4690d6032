#include "tfvs/enumerate/colours.hpp"

#include "tfvs/core/cpu.hpp"

namespace tfvs::enumerate {
namespace {

// An automorphism of a tournament has odd order, so it moves three vertices of one colour.
Mask in_threes(const Colours& colours, Mask unresolved) {
  Mask alike = 0;
  for (Mask rest = unresolved; rest != 0;) {
    Mask same = 0;
    const std::uint64_t colour = colours[lowest(rest)];
    for (const Vertex v : Members(rest)) same |= colours[v] == colour ? only(v) : 0;
    if (size_of(same) >= 3) alike |= same;
    rest &= ~same;
  }
  return alike;
}

}  // namespace

bool is_plainly_rigid(const SmallTournament& t) {
  return with_best_instructions([&] {
    Colours colours = colours_by_score(t);
    Mask unresolved = in_threes(colours, t.vertices());
    for (int round = 0; round < 4 && unresolved != 0; ++round) {
      Colours refined;
      for (const Vertex v : Members(unresolved)) {
        refined[v] = refined_colour(t, colours, v) + (round == 1 ? inner_colour(t, v) : 0);
      }
      for (const Vertex v : Members(unresolved)) colours[v] = refined[v];
      unresolved = in_threes(colours, unresolved);
    }
    return unresolved == 0;
  });
}

}  // namespace tfvs::enumerate
