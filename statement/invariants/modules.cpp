#include "tfvs/statement/invariants/modules.hpp"

#include "tfvs/core/cpu.hpp"

namespace tfvs::statement::invariants {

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

// Takes in each vertex that beats some of the set and loses to others.
Mask smallest_module_with(const SmallTournament& t, Vertex first, Vertex second) {
  Mask module = only(first) | only(second);
  for (Mask compared = only(first); compared != module;) {
    const Vertex next = lowest(module & ~compared);
    compared |= only(next);
    module |= t.out(first) ^ t.out(next);
  }
  return module;
}

Mask representatives_of(const std::vector<Mask>& modules) {
  Mask representatives = 0;
  for (const Mask module : modules) representatives |= only(lowest(module));
  return representatives;
}

std::vector<Mask> largest_modules(const SmallTournament& t) {
  std::vector<Mask> modules;
  for (Mask rest = t.vertices(); rest != 0; rest &= ~modules.back()) {
    const Vertex first = lowest(rest);
    modules.push_back(only(first));
    for (const Vertex other : Members(rest & ~only(first))) {
      if (smallest_module_with(t, first, other) != t.vertices()) modules.back() |= only(other);
    }
  }
  return modules;
}

std::vector<Mask> substituted_parts(const SmallTournament& t) {
  std::vector<Mask> parts;
  for (Mask rest = t.vertices(); rest != 0; rest &= ~parts.back())
    parts.push_back(first_component(t, rest));
  if (parts.size() == 1) parts = largest_modules(t);
  if (parts.size() == t.order()) parts.clear();
  return parts;
}

}  // namespace tfvs::statement::invariants
