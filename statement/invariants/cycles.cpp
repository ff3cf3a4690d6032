// Whether a digraph has directed cycles, and how short they are.

#include <memory>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/adjacency.hpp"
#include "tfvs/statement/invariants/on_digraphs.hpp"

namespace tfvs::statement::invariants {
namespace {

bool is_acyclic_digraph(const SmallDigraph& digraph, Workspace& /*work*/) {
  return Adjacency(digraph).without_sources_and_sinks(digraph.vertices()) == 0;
}

Number girth(const SmallDigraph& digraph, Workspace& work) {
  const Mask cycle = Adjacency(digraph).shortest_cycle(digraph.vertices());
  if (cycle != 0) work.show(cycle);
  return size_of(cycle);
}

// Counts the arcs that lie on a cycle shorter than `length`, and the lack of any cycle as one more.
// Without short cycles, a cycle of that length needs two vertices at the distance `length` - 1. So
// this also counts each step by which the greatest distance falls short.
std::uint64_t count_obstacles_to_girth(const SmallDigraph& digraph, std::size_t length,
                                       Workspace& work) {
  const Adjacency adjacency(digraph);
  work.counter.tick(length * digraph.order() * digraph.order());
  std::uint64_t count = adjacency.without_sources_and_sinks(digraph.vertices()) == 0 ? 1 : 0;
  std::size_t furthest = 0;
  for (const Vertex v : Members(digraph.vertices())) {
    Mask near = only(v);
    Mask layer = near;
    for (std::size_t distance = 1; distance < length; ++distance, near |= layer) {
      count += size_of(digraph.out(v) & layer);
      if ((layer = adjacency.in_neighbours(layer) & ~near) == 0) break;
      furthest = std::max(furthest, distance);
    }
  }
  return count + (length - 1 - furthest);
}

// Each triangle is counted at its least vertex. Three vertices with all six arcs hold two.
Number triangles_of_digraph(const SmallDigraph& digraph, Workspace& /*work*/) {
  const Adjacency adjacency(digraph);
  return with_best_instructions([&] {
    std::size_t count = 0;
    for (Mask rest = digraph.vertices(); rest != 0; rest &= rest - 1) {
      for (const Vertex v : Members(digraph.out(lowest(rest)) & rest))
        count += size_of(digraph.out(v) & adjacency.in(lowest(rest)) & rest);
    }
    return count;
  });
}

SymbolicValue encode_acyclic(DigraphFormula& formula, const SymbolicSet& set) {
  return formula.is_acyclic_by_paths(set);
}

SymbolicValue encode_triangles_of_digraph(DigraphFormula& formula, const SymbolicSet& set) {
  if (formula.least_cycle_length() > 3) return SymbolicNumber(0);
  std::vector<int> cycles;
  for (Mask rest = possible_members(set); rest != 0; rest &= rest - 1) {
    const Vertex u = lowest(rest);
    for (const Vertex v : Members(rest & ~only(u))) {
      for (const Vertex w : Members(rest & ~only(u) & ~only(v))) {
        cycles.push_back(formula.all_of(
            {set[u], set[v], set[w], formula.arc(u, v), formula.arc(v, w), formula.arc(w, u)}));
      }
    }
  }
  return count_of(formula, cycles);
}

// Builds the literals for ever longer cycles in a set. Each length takes a number of gates that is
// cubic in the order, so a length is built only once the formula needs it.
class ShortCycles {
 public:
  ShortCycles(DigraphFormula& formula, SymbolicSet set) : formula_(formula), set_(std::move(set)) {
    for (Vertex v = 0; v < formula.order(); ++v) reached_.push_back(formula.constant_set(only(v)));
  }

  /// Returns a literal that says that some cycle has at most `length` arcs.
  int within(std::size_t length) {
    while (has_cycle_.size() < length) add_length();
    return has_cycle_[length - 1];
  }

 private:
  void add_length() {
    const Mask pool = possible_members(set_);
    std::vector<int> cycles;
    for (const Vertex first : Members(pool)) {
      const Mask later = pool & ~(2 * only(first) - 1);
      const SymbolicSet before = reached_[first];
      for (const Vertex v : Members(later)) {
        std::vector<int> ways{before[v]};
        for (const Vertex u : Members(later | only(first)))
          ways.push_back(formula_.all_of({set_[u], before[u], formula_.arc(u, v)}));
        reached_[first][v] = formula_.any_of(std::move(ways));
        cycles.push_back(formula_.all_of({set_[v], reached_[first][v], formula_.arc(v, first)}));
      }
    }
    has_cycle_.push_back(formula_.any_of(std::move(cycles)));
  }

  DigraphFormula& formula_;
  SymbolicSet set_;
  // Entry [u][v] says that u reaches v through later vertices than u, by fewer arcs than
  // `has_cycle_` has entries.
  std::vector<SymbolicSet> reached_;
  // Entry k says that some cycle has at most k + 1 arcs.
  std::vector<int> has_cycle_{-Formula::truth};
};

SymbolicValue encode_girth(DigraphFormula& formula, const SymbolicSet& set) {
  const auto cycles = std::make_shared<ShortCycles>(formula, set);
  const int has_cycle = -formula.is_acyclic_by_paths(set);
  return SymbolicNumber::up_to(size_of(possible_members(set)), [&](std::size_t least) {
    if (least <= formula.least_cycle_length()) return has_cycle;
    const int has_shorter = formula.defined(1, [&formula, cycles, least](std::size_t, int literal) {
      formula.require({-literal, (literal > 0 ? 1 : -1) * cycles->within(least - 1)});
    });
    return formula.all_of({has_cycle, -has_shorter});
  });
}

}  // namespace

OnDigraphs triangles_on_digraphs() {
  return {as_value<triangles_of_digraph>, encode_triangles_of_digraph};
}

Invariant acyclic_row() {
  Invariant row = transitive_row();
  row.name = "acyclic";
  row.on_digraphs = {as_value<is_acyclic_digraph>, encode_acyclic};
  row.is_hidden_for_tournaments = true;
  return row;
}

Invariant girth_row() {
  return computed_by<girth>(
      {.name = "girth",
       .meaning = "length of a shortest directed cycle, or 0 if there is none",
       .cost = 100,
       .witness = "cycle",
       .on_digraphs = {.compute = as_value<girth>,
                       .encode = encode_girth,
                       .obstacles_from_below = count_obstacles_to_girth},
       .is_hidden_for_tournaments = true});
}

}  // namespace tfvs::statement::invariants
