// Classes of tournaments that are known by their build.

#include "tfvs/core/cpu.hpp"
#include "tfvs/enumerate/heroes.hpp"
#include "tfvs/statement/invariants/modules.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

bool transitive(const SmallTournament& t, Workspace& /*work*/) {
  return with_best_instructions([&] { return is_transitive(t, t.vertices()); });
}

bool locally_transitive(const SmallTournament& t, Workspace& /*work*/) {
  return with_best_instructions([&] {
    for (Vertex v = 0; v < t.order(); ++v) {
      if (!is_transitive(t, t.out(v)) || !is_transitive(t, t.in(v))) return false;
    }
    return true;
  });
}

bool hero(const SmallTournament& t, Workspace& /*work*/) {
  return enumerate::is_hero(t);
}

bool prime(const SmallTournament& t, Workspace& work) {
  for (Vertex v = 0; v < t.order(); ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (const Mask module = smallest_module_with(t, u, v); module != t.vertices()) {
        work.show(module);
        return false;
      }
    }
  }
  return t.order() >= 3;
}

SymbolicValue encode_transitive(TournamentFormula& formula, const SymbolicSet& set) {
  return formula.is_transitive(formula.vertices(), set);
}

SymbolicValue encode_locally_transitive(TournamentFormula& formula, const SymbolicSet& set) {
  std::vector<int> each;
  for (const Vertex v : Members(possible_members(set))) {
    for (const SymbolicSet& side : {formula.out(v, set), formula.into(v, set)})
      each.push_back(formula.any_of({-set[v], formula.is_transitive(formula.vertices(), side)}));
  }
  return formula.all_of(std::move(each));
}

}  // namespace

Invariant transitive_row() {
  return computed_by<transitive>({.name = "transitive",
                                  .meaning = "there is no directed cycle",
                                  .cost = 10,
                                  .hereditary = true,
                                  .encode = encode_transitive});
}

Invariant hero_row() {
  return computed_by<hero>({.name = "hero",
                            .meaning = "forbidding it bounds the dichromatic number",
                            .cost = 300,
                            .hereditary = true});
}

Invariant prime_row() {
  return computed_by<prime>(
      {.name = "prime",
       .meaning = "at least 3 vertices, and no module but single vertices and V",
       .cost = 500,
       .witness = "module"});
}

Invariant locally_transitive_row() {
  return computed_by<locally_transitive>({.name = "locally_transitive",
                                          .meaning = "every out(v) and into(v) is transitive",
                                          .cost = 30,
                                          .hereditary = true,
                                          .encode = encode_locally_transitive});
}

}  // namespace tfvs::statement::invariants
