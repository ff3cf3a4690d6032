// The domination number, by trying ever larger sets. Some vertex of the set has to be or to beat
// the first vertex that is not yet dominated, which gives the branches.

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/adjacency.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/table.hpp"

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

Number domination(const SmallTournament& t, Workspace& work) {
  std::size_t size = 0;
  while (!dominates(t, 0, t.vertices(), size, work)) ++size;
  return size;
}

// Looks for at most `more` of the `candidates` that dominate `unbeaten`. In a sparse digraph the
// set can be large, so this branches on the vertex with the fewest choices, and has a lower bound.
std::optional<Mask> dominating_set(const Adjacency& digraph, Mask candidates, Mask unbeaten,
                                   std::size_t more, WorkCounter& counter) {
  if (unbeaten == 0) return 0;
  counter.tick(10 + 5 * size_of(unbeaten));
  Mask fewest_ways = candidates;
  // Vertices that have no way in common each need a vertex of their own.
  Mask claimed = 0;
  std::size_t needed = 0;
  for (const Vertex v : Members(unbeaten)) {
    const Mask ways = (digraph.in(v) | only(v)) & candidates;
    if (size_of(ways) < size_of(fewest_ways)) fewest_ways = ways;
    if ((ways & claimed) != 0) continue;
    claimed |= ways;
    ++needed;
  }
  for (const Vertex v : Members(needed <= more ? fewest_ways : 0)) {
    candidates &= ~only(v);
    const Mask rest = unbeaten & ~digraph.out(v) & ~only(v);
    if (const auto others = dominating_set(digraph, candidates, rest, more - 1, counter))
      return *others | only(v);
  }
  return std::nullopt;
}

// Parts that no arc joins are dominated one by one.
Number domination_of_digraph(const SmallDigraph& digraph, Workspace& work) {
  const Adjacency adjacency(digraph);
  Mask chosen = 0;
  for (Mask rest = digraph.vertices(); rest != 0;) {
    Mask part = only(lowest(rest));
    for (Mask before = 0; part != before;) {
      before = part;
      part |= adjacency.in_neighbours(part) | adjacency.out_neighbours(part);
    }
    std::optional<Mask> found;
    for (std::size_t size = 1; !found; ++size)
      found = dominating_set(adjacency, part, part, size, work.counter);
    chosen |= *found;
    rest &= ~part;
  }
  work.show(chosen);
  return size_of(chosen);
}

// Counts the ways to dominate `unbeaten` with up to `more` of the candidates, each as soon as it
// does.
std::uint64_t count_dominating(const SmallTournament& t, Mask candidates, Mask unbeaten,
                               std::size_t more, WorkCounter& counter) {
  if (unbeaten == 0 || more == 0) return unbeaten == 0 ? 1 : 0;
  counter.tick(30);
  std::uint64_t count = 0;
  for (const Vertex v : Members(candidates & ~t.out(lowest(unbeaten)))) {
    candidates &= ~only(v);
    count += count_dominating(t, candidates, unbeaten & t.in(v), more - 1, counter);
  }
  return count;
}

// The literals that together say that the members of `set` in `chosen` dominate `set`.
std::vector<int> all_are_dominated(DigraphFormula& formula, const SymbolicSet& set, Mask chosen) {
  std::vector<int> each;
  for (const Vertex w : Members(possible_members(set) & ~chosen)) {
    std::vector<int> ways{-set[w]};
    for (const Vertex v : Members(chosen))
      ways.push_back(formula.all_of({set[v], formula.arc(v, w)}));
    each.push_back(formula.any_of(std::move(ways)));
  }
  return each;
}

int has_dominating_set(DigraphFormula& formula, const SymbolicSet& set, std::size_t size) {
  if (size == 0) return -formula.any_of(set);
  const Mask pool = possible_members(set);
  const auto guess = [&formula, set, pool, size](int claim) {
    const SymbolicSet chosen = guessed_subset(formula, set);
    formula.require({-claim, -count_of(formula, chosen).above(size)});
    for (const Vertex w : Members(pool))
      formula.require({-claim, -set[w], chosen[w], formula.any_of(formula.into(w, chosen))});
  };
  const auto expand = [&formula, set, pool, size](const Structure::RuleOut& rule_out) {
    for_each_subset(pool, size,
                    [&](Mask chosen) { rule_out(all_are_dominated(formula, set, chosen)); });
  };
  const auto find = [&formula, size](const SmallDigraph& digraph, Mask within) {
    VertexLists least;
    Workspace work(formula.stop());
    work.witness = &least;
    const Value value = invariant_named("domination")->value_on(digraph.induced(within), work);
    if (std::get<Number>(value) > size) return std::optional<Structure::Sets>();
    Mask chosen = 0;
    for (const Vertex v : least[0]) chosen |= only(v);
    return std::optional(Structure::Sets{in_labels_of(within, chosen)});
  };
  const auto conditions = [&formula, set](const Structure::Sets& sets, const SmallDigraph&) {
    return all_are_dominated(formula, set, sets[0]);
  };
  return exists(
      formula,
      {"a dominating set of " + std::to_string(size) + " vertices", set, guess, expand,
       count_subsets(size_of(pool), size) * static_cast<double>(size_of(pool) * (11 + 2 * size)),
       find, conditions});
}

std::uint64_t count_smaller_dominating(const SmallTournament& t, std::size_t size,
                                       Workspace& work) {
  return count_dominating(t, t.vertices(), t.vertices(), size - 1, work.counter);
}

// A set of the parent has to beat the new vertex, or else leave to it all that it does not beat.
Extensions domination_batch_test(const SmallTournament& parent, std::size_t k,
                                 const Extensions& among, Workspace& work) {
  Extensions rest = among;
  with_best_instructions([&] {
    for (std::size_t size = 0; size <= k; ++size) {
      all_subsets(parent.vertices(), size, [&](Mask set) {
        work.counter.tick(20);
        Mask unbeaten = parent.vertices();
        for (const Vertex v : Members(set)) unbeaten &= parent.in(v);
        if (size < k) rest.remove(unbeaten, unbeaten);
        for (const Vertex v : Members(unbeaten == 0 ? set : 0)) rest.remove(only(v), 0);
        return true;
      });
    }
  });
  return among - rest;
}

// In a tournament, some vertex beats half of the others, which bounds the number.
SymbolicValue encode_domination(DigraphFormula& formula, const SymbolicSet& set) {
  std::size_t most = size_of(possible_members(set));
  if (formula.of_tournaments() != nullptr) most = static_cast<std::size_t>(std::bit_width(most));
  return SymbolicNumber::up_to(
      most, [&](std::size_t size) { return -has_dominating_set(formula, set, size - 1); });
}

}  // namespace

Invariant domination_row() {
  return computed_by<domination>({.name = "domination",
                                  .meaning = "fewest vertices that between them beat all others",
                                  .cost = 100,
                                  .witness = "set",
                                  .obstacles_from_below = count_smaller_dominating,
                                  .most_after = by_one_each,
                                  .extensions_at_most = domination_batch_test,
                                  .on_digraphs = {.compute = as_value<domination_of_digraph>,
                                                  .encode = encode_domination,
                                                  .quick_order = 40}});
}

}  // namespace tfvs::statement::invariants
