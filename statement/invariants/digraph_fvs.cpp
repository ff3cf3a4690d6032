// A minimum feedback vertex set of any digraph. Some vertex of a shortest cycle has to go, which
// gives the branches of a search for ever larger sets. On large digraphs the exact solver takes
// over.

#include "tfvs/solver/solve.hpp"
#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/adjacency.hpp"
#include "tfvs/statement/invariants/on_digraphs.hpp"

namespace tfvs::statement::invariants {
namespace {

constexpr std::size_t max_order_by_branching = 16;

// Looks for at most `most` vertices outside `kept` that meet every cycle in `within`.
std::optional<Mask> feedback_set(const Adjacency& digraph, Mask within, Mask kept, std::size_t most,
                                 WorkCounter& counter) {
  within = digraph.without_sources_and_sinks(within);
  if (within == 0) return 0;
  counter.tick(20 * size_of(within));
  for (const Vertex v : Members(most == 0 ? 0 : digraph.shortest_cycle(within) & ~kept)) {
    if (const auto rest = feedback_set(digraph, within & ~only(v), kept, most - 1, counter))
      return *rest | only(v);
    kept |= only(v);
  }
  return std::nullopt;
}

Mask least_feedback_set(const SmallDigraph& digraph, WorkCounter& counter) {
  if (digraph.order() > max_order_by_branching) return fvs_by_solver(digraph, counter.stop());
  const Adjacency adjacency(digraph);
  for (std::size_t most = 0;; ++most) {
    if (const auto found = feedback_set(adjacency, digraph.vertices(), 0, most, counter))
      return *found;
  }
}

Number fvs_of_digraph(const SmallDigraph& digraph, Workspace& work) {
  const Mask removed = least_feedback_set(digraph, work.counter);
  work.show(removed);
  return size_of(removed);
}

int has_acyclic_set(DigraphFormula& formula, const SymbolicSet& set, std::size_t size) {
  if (size < formula.least_cycle_length()) return count_of(formula, set).at_least(size);
  const auto guess = [&formula, set, size](int claim) {
    const SymbolicSet kept = guessed_subset(formula, set);
    formula.require({-claim, count_of(formula, kept).at_least(size)});
    formula.require({-claim, formula.is_acyclic_by_paths(kept)});
  };
  const auto expand = [&formula, set, size](const Structure::RuleOut& rule_out) {
    for_each_subset(possible_members(set), size, [&](Mask part) {
      std::vector<int> all = memberships(part, set);
      all.push_back(formula.is_acyclic(part));
      rule_out(std::move(all));
    });
  };
  const auto find = [&formula, size](const SmallDigraph& digraph, Mask within) {
    WorkCounter counter(formula.stop());
    Mask kept =
        within & ~in_labels_of(within, least_feedback_set(digraph.induced(within), counter));
    while (size_of(kept) > size) kept &= kept - 1;
    return size_of(kept) == size ? std::optional(Structure::Sets{kept}) : std::nullopt;
  };
  const auto conditions = [&formula, set](const Structure::Sets& sets,
                                          const SmallDigraph& digraph) {
    std::vector<int> all = without_backward_arcs(formula, digraph, sets[0]);
    for (const Vertex v : Members(sets[0])) all.push_back(set[v]);
    return all;
  };
  return exists(formula,
                {"an acyclic set of " + std::to_string(size) + " vertices", set, guess, expand,
                 size_of_acyclic_sets(size_of(possible_members(set)), size), find, conditions});
}

SymbolicValue encode_fvs_of_digraph(DigraphFormula& formula, const SymbolicSet& set) {
  const auto kept = SymbolicNumber::up_to(size_of(possible_members(set)), [&](std::size_t size) {
    return has_acyclic_set(formula, set, size);
  });
  return plus(formula, count_of(formula, set), kept.scaled(formula, -1));
}

}  // namespace

Mask fvs_by_solver(const SmallDigraph& digraph, const Stop& stop) {
  const Result result =
      solve(digraph.to_digraph(), unit_weights(digraph.order()), {Algorithm::exact, stop});
  if (!result.optimal()) throw Stopped();
  return result.removed.words()[0];
}

OnDigraphs fvs_on_digraphs() {
  return {.compute = as_value<fvs_of_digraph>, .encode = encode_fvs_of_digraph};
}

}  // namespace tfvs::statement::invariants
