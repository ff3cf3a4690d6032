// Who reaches whom.

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/adjacency.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/kings.hpp"
#include "tfvs/statement/invariants/modules.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// The members v of `set` such that `reaches(v, w)` for each other member w.
SymbolicSet reaching_all(DigraphFormula& formula, const SymbolicSet& set, const auto& reaches) {
  SymbolicSet winners = set;
  for (const Vertex v : Members(possible_members(set))) {
    std::vector<int> each{set[v]};
    for (const Vertex w : Members(possible_members(set) & ~only(v)))
      each.push_back(formula.any_of({-set[w], reaches(v, w)}));
    winners[v] = formula.all_of(std::move(each));
  }
  return winners;
}

Number components(const SmallTournament& t, Workspace& work) {
  std::size_t count = 0;
  for (Mask rest = t.vertices(); rest != 0; ++count) {
    const Mask first = first_component(t, rest);
    work.show(first);
    rest &= ~first;
  }
  return count;
}

Mask top_cycle(const SmallTournament& t, Workspace& /*work*/) {
  return t.order() == 0 ? 0 : first_component(t, t.vertices());
}

bool strong(const SmallTournament& t, Workspace& work) {
  return top_cycle(t, work) == t.vertices();
}

Number components_of_digraph(const SmallDigraph& digraph, Workspace& work) {
  const std::vector<Mask> all = Adjacency(digraph).strong_components(digraph.vertices());
  for (const Mask one : all) work.show(one);
  return all.size();
}

bool is_strong_digraph(const SmallDigraph& digraph, Workspace& /*work*/) {
  const Adjacency adjacency(digraph);
  const Mask all = digraph.vertices();
  return all == 0 || (adjacency.reached_from(0, all) == all && adjacency.reaching(0, all) == all);
}

Mask kings(const SmallDigraph& digraph, Workspace& /*work*/) {
  return with_best_instructions([&] { return kings_within(digraph, digraph.vertices()); });
}

// The new vertex has to beat one of the first component, and lose to one of the last.
Extensions strong_batch_test(const SmallTournament& parent, std::size_t k, const Extensions& among,
                             Workspace& /*work*/) {
  if (k > 0) return among;
  Mask last = parent.vertices();
  for (Mask first = 0; first != last; first = first_component(parent, last)) last &= ~first;
  Extensions strong_ones = among;
  strong_ones.remove(first_component(parent, parent.vertices()), 0);
  strong_ones.remove(last, last);
  return among - strong_ones;
}

// Counts the members that are the first of their components.
SymbolicValue encode_components(DigraphFormula& formula, const SymbolicSet& set) {
  const std::vector<SymbolicSet> reached = formula.reached_within(set);
  return count_of(formula, reaching_all(formula, set, [&](Vertex v, Vertex w) {
                    return w > v ? Formula::truth : -formula.all_of({reached[v][w], reached[w][v]});
                  }));
}

SymbolicValue encode_top_cycle(DigraphFormula& formula, const SymbolicSet& set) {
  const std::vector<SymbolicSet> reached = formula.reached_within(set);
  return reaching_all(formula, set, [&](Vertex v, Vertex w) { return reached[v][w]; });
}

SymbolicValue encode_strong(DigraphFormula& formula, const SymbolicSet& set) {
  SymbolicSet each = std::get<SymbolicSet>(encode_top_cycle(formula, set));
  for (Vertex v = 0; v < formula.order(); ++v) each[v] = formula.any_of({-set[v], each[v]});
  return formula.all_of(std::move(each));
}

SymbolicValue encode_kings(DigraphFormula& formula, const SymbolicSet& set) {
  return reaching_all(formula, set, [&](Vertex v, Vertex w) {
    std::vector<int> ways{formula.arc(v, w)};
    for (const Vertex u : Members(possible_members(set)))
      ways.push_back(formula.all_of({set[u], formula.arc(v, u), formula.arc(u, w)}));
    return formula.any_of(std::move(ways));
  });
}

// Fits an encoding for any digraph to a row that accepts only tournaments.
template <auto Encode>
SymbolicValue for_tournaments(TournamentFormula& formula, const SymbolicSet& set) {
  return Encode(formula, set);
}

}  // namespace

Invariant components_row() {
  return computed_by<components>(
      {.name = "components",
       .meaning = "strong components",
       .cost = 50,
       .witness = "in order",
       .most_after = by_one_each,
       .on_digraphs = {as_value<components_of_digraph>, encode_components}});
}

Invariant strong_row() {
  return computed_by<strong>({.name = "strong",
                              .meaning = "every vertex reaches every other",
                              .cost = 40,
                              .extensions_at_most = strong_batch_test,
                              .on_digraphs = {as_value<is_strong_digraph>, encode_strong}});
}

Invariant top_cycle_row() {
  return computed_by<top_cycle>({.name = "top_cycle",
                                 .meaning = "the first strong component",
                                 .cost = 40,
                                 .encode = for_tournaments<encode_top_cycle>});
}

Invariant kings_row() {
  return computed_by<kings>({.name = "kings",
                             .meaning = "those that reach all others within two arcs",
                             .cost = 60,
                             .on_digraphs = {as_value<kings>, encode_kings}});
}

Invariant uncovered_row() {
  return computed_by<kings>({.name = "uncovered",
                             .meaning = "another name for kings",
                             .cost = 60,
                             .encode = for_tournaments<encode_kings>});
}

}  // namespace tfvs::statement::invariants
