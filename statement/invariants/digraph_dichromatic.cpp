// The dichromatic number of any digraph. No cycle leaves a strong component, so each component is
// coloured by itself.

#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/colouring.hpp"
#include "tfvs/statement/invariants/on_digraphs.hpp"

namespace tfvs::statement::invariants {
namespace {

// Returns the classes of a colouring of `within` with the fewest colours, if at most `most` do.
std::optional<std::vector<Mask>> least_colouring(const SmallDigraph& digraph, Mask within,
                                                 std::size_t most, WorkCounter& counter) {
  const Adjacency adjacency(digraph);
  std::vector<Mask> classes;
  for (const Mask component : adjacency.strong_components(within)) {
    for (std::size_t colours = std::max<std::size_t>(classes.size(), 1);; ++colours) {
      if (colours > most) return std::nullopt;
      Colouring colouring(adjacency, colours, counter);
      if (!colouring.completes(component)) continue;
      classes.resize(colours);
      for (std::size_t c = 0; c < colours; ++c) classes[c] |= colouring.members(c);
      break;
    }
  }
  return classes;
}

Number dichromatic_of_digraph(const SmallDigraph& digraph, Workspace& work) {
  const std::vector<Mask> classes =
      least_colouring(digraph, digraph.vertices(), digraph.order(), work.counter).value();
  for (const Mask one : classes) work.show(one);
  return classes.size();
}

std::uint64_t count_smaller_colourings_of_digraph(const SmallDigraph& digraph, std::size_t colours,
                                                  Workspace& work) {
  const Adjacency adjacency(digraph);
  return Colouring(adjacency, colours - 1, work.counter).count(enough_obstacles);
}

int has_acyclic_colouring(DigraphFormula& formula, const SymbolicSet& set, std::size_t colours) {
  if (colours <= 1) return colours == 0 ? -formula.any_of(set) : formula.is_acyclic_by_paths(set);
  const Mask pool = possible_members(set);
  const auto guess = [&formula, set, colours](int claim) {
    guess_colouring(formula, set, colours, claim, [&](const SymbolicSet& one) {
      formula.require({-claim, formula.is_acyclic_by_paths(one)});
    });
  };
  const auto expand = [&formula, set, pool, colours](const Structure::RuleOut& rule_out) {
    for_each_partition(pool, colours, [&](const std::vector<Mask>& classes) {
      std::vector<int> all;
      all.reserve(classes.size());
      for (const Mask one : classes) all.push_back(formula.is_acyclic(one, set));
      rule_out(std::move(all));
    });
  };
  const auto find = [&formula, colours](const SmallDigraph& digraph, Mask within) {
    WorkCounter counter(formula.stop());
    return least_colouring(digraph, within, colours, counter);
  };
  const auto conditions = [&formula, set, pool](const Structure::Sets& classes,
                                                const SmallDigraph& digraph) {
    std::vector<int> all;
    Mask uncoloured = pool;
    for (const Mask one : classes) {
      std::ranges::copy(without_backward_arcs(formula, digraph, one), std::back_inserter(all));
      uncoloured &= ~one;
    }
    for (const Vertex v : Members(uncoloured)) all.push_back(-set[v]);
    return all;
  };
  return exists(formula, {"a colouring with " + std::to_string(colours) + " colours", set, guess,
                          expand, size_of_partitions(size_of(pool), colours), find, conditions});
}

// A set that is too small to hold a cycle can be a colour class, which bounds the number.
SymbolicValue encode_dichromatic_of_digraph(DigraphFormula& formula, const SymbolicSet& set) {
  const std::size_t in_a_class = formula.least_cycle_length() - 1;
  return SymbolicNumber::up_to(
      (size_of(possible_members(set)) + in_a_class - 1) / in_a_class,
      [&](std::size_t colours) { return -has_acyclic_colouring(formula, set, colours - 1); });
}

}  // namespace

OnDigraphs dichromatic_on_digraphs() {
  return {.compute = as_value<dichromatic_of_digraph>,
          .encode = encode_dichromatic_of_digraph,
          .quick_order = 36,
          .obstacles_from_below = count_smaller_colourings_of_digraph};
}

}  // namespace tfvs::statement::invariants
