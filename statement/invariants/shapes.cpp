// Classes of tournaments that are known by their build.

#include "tfvs/core/cpu.hpp"
#include "tfvs/enumerate/heroes.hpp"
#include "tfvs/statement/invariants/functions.hpp"
#include "tfvs/statement/invariants/modules.hpp"

namespace tfvs::statement::invariants {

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

}  // namespace tfvs::statement::invariants
