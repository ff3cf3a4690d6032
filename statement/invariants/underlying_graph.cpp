// The invariants that ask only where there are arcs, and not which way they point.

#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// Finds independent sets. Such a set has at most one vertex from each clique, so a cover by few
// cliques shows that a search is in vain.
class IndependentSets {
 public:
  IndependentSets(const SmallDigraph& digraph, WorkCounter& counter)
      : joined_(digraph.columns()), counter_(counter) {
    for (Vertex v = 0; v < digraph.order(); ++v) joined_[v] |= digraph.out(v);
  }

  /// Counts the independent sets of `size` vertices in `rest`, until there are `enough`. `last` is
  /// then the last of them together with `chosen`.
  std::uint64_t count(Mask rest, std::size_t size, std::uint64_t enough, Mask chosen = 0) {
    if (size == 0) {
      last = chosen;
      return 1;
    }
    counter_.tick(10 + 2 * size_of(rest));
    Mask uncovered = rest;
    for (std::size_t cliques = 1; cliques < size && uncovered != 0; ++cliques) {
      for (Mask fitting = uncovered; fitting != 0; fitting &= joined_[lowest(fitting)])
        uncovered &= ~only(lowest(fitting));
    }
    std::uint64_t found = 0;
    for (const Vertex v : Members(uncovered)) {
      rest &= ~only(v);
      found += count(rest & ~joined_[v], size - 1, enough - found, chosen | only(v));
      if (found >= enough) break;
    }
    return found;
  }

  Mask last = 0;

 private:
  SmallDigraph::Rows joined_;
  WorkCounter& counter_;
};

Number arc_count(const SmallDigraph& digraph, Workspace& /*work*/) {
  return digraph.arc_count();
}

Number independence(const SmallDigraph& digraph, Workspace& work) {
  IndependentSets sets(digraph, work.counter);
  std::size_t size = 0;
  while (sets.count(digraph.vertices(), size + 1, 1) > 0) ++size;
  work.show(sets.last);
  return size;
}

std::uint64_t count_larger_independent(const SmallDigraph& digraph, std::size_t size,
                                       Workspace& work) {
  return IndependentSets(digraph, work.counter)
      .count(digraph.vertices(), size + 1, enough_obstacles);
}

SymbolicValue encode_arc_count(DigraphFormula& formula, const SymbolicSet& set) {
  std::vector<int> arcs;
  for_each_pair(possible_members(set), [&](Vertex u, Vertex v) {
    for (const int literal : {formula.are_joined(u, v), formula.is_two_cycle(u, v)})
      arcs.push_back(formula.all_of({set[u], set[v], literal}));
  });
  return count_of(formula, arcs);
}

int has_independent_set(DigraphFormula& formula, const SymbolicSet& set, std::size_t size) {
  if (size == 1) return formula.any_of(set);
  if (rules_of(formula.kind()).open_pairs == OpenPairs::none) return -Formula::truth;
  const Mask pool = possible_members(set);
  const auto guess = [&formula, set, pool, size](int claim) {
    const SymbolicSet chosen = guessed_subset(formula, set);
    formula.require({-claim, count_of(formula, chosen).at_least(size)});
    for_each_pair(pool, [&](Vertex u, Vertex v) {
      formula.require({-claim, -chosen[u], -chosen[v], -formula.are_joined(u, v)});
    });
  };
  const auto conditions = [&formula, set](const Structure::Sets& sets, const SmallDigraph&) {
    std::vector<int> all = memberships(sets[0], set);
    for_each_pair(sets[0], [&](Vertex u, Vertex v) { all.push_back(-formula.are_joined(u, v)); });
    return all;
  };
  const auto expand = [pool, size, conditions](const Structure::RuleOut& rule_out) {
    for_each_subset(pool, size, [&](Mask part) { rule_out(conditions({part}, {})); });
  };
  const auto find = [&formula, size](const SmallDigraph& digraph, Mask within) {
    WorkCounter counter(formula.stop());
    IndependentSets sets(digraph, counter);
    return sets.count(within, size, 1) > 0 ? std::optional(Structure::Sets{sets.last})
                                           : std::nullopt;
  };
  return exists(
      formula, {"an independent set of " + std::to_string(size) + " vertices", set, guess, expand,
                count_subsets(size_of(pool), size) * count_subsets(size + 1, 2), find, conditions});
}

SymbolicValue encode_independence(DigraphFormula& formula, const SymbolicSet& set) {
  return SymbolicNumber::up_to(size_of(possible_members(set)), [&](std::size_t size) {
    return has_independent_set(formula, set, size);
  });
}

}  // namespace

Invariant arc_count_row() {
  return computed_by<arc_count>({.name = "arc_count",
                                 .meaning = "number of arcs",
                                 .cost = 10,
                                 .hereditary = true,
                                 .on_digraphs = {as_value<arc_count>, encode_arc_count},
                                 .is_hidden_for_tournaments = true});
}

Invariant independence_row() {
  return computed_by<independence>(
      {.name = "independence",
       .meaning = "most vertices with no arc among them",
       .cost = 100,
       .hereditary = true,
       .witness = "set",
       .on_digraphs = {.compute = as_value<independence>,
                       .encode = encode_independence,
                       .obstacles_from_above = count_larger_independent},
       .is_hidden_for_tournaments = true});
}

}  // namespace tfvs::statement::invariants
