// The most vertex-disjoint directed cycles. A chosen vertex is either in one of the cycles or in
// none, which gives the branches. Only cycles without a chord are tried, since a chord would give a
// cycle on fewer vertices.

#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/adjacency.hpp"
#include "tfvs/statement/invariants/on_digraphs.hpp"

namespace tfvs::statement::invariants {
namespace {

class CyclePacker {
 public:
  CyclePacker(const SmallDigraph& digraph, WorkCounter& counter)
      : digraph_(digraph), counter_(counter) {}

  /// Whether `within` holds `count` disjoint cycles. If so, they are the first entries of `found`.
  bool packs(Mask within, std::size_t count) {
    if (count == 0) return true;
    for (within = digraph_.without_sources_and_sinks(within); within != 0;) {
      counter_.tick(30 * size_of(within));
      const Mask shortest = found[count - 1] = digraph_.shortest_cycle(within);
      if (count == 1) return true;
      if (count * size_of(shortest) > size_of(within) || has_feedback_set(within, count - 1)) break;
      const Vertex v = extreme_vertex(within, std::less());
      if (closes_cycle({v, within, count}, only(v), v, within & ~only(v))) return true;
      within = digraph_.without_sources_and_sinks(within & ~only(v));
    }
    return false;
  }

  SmallDigraph::Rows found;

 private:
  // To pack `count` cycles into `within`, of which one goes through `first`.
  struct Task {
    Vertex first;
    Mask within;
    std::size_t count;
  };

  // The vertex whose product of in-degree and out-degree comes first under `is_before`.
  Vertex extreme_vertex(Mask within, const auto& is_before) const {
    std::pair<std::size_t, Vertex> best;
    for (const Vertex v : Members(within)) {
      const std::pair own(size_of(within & digraph_.in(v)) * size_of(digraph_.out(v) & within), v);
      if (v == lowest(within) || is_before(own, best)) best = own;
    }
    return best.second;
  }

  // Whether a greedy choice of `size` vertices meets every cycle. Then no more cycles are disjoint.
  bool has_feedback_set(Mask within, std::size_t size) const {
    for (; size > 0 && within != 0; --size)
      within = digraph_.without_sources_and_sinks(within &
                                                  ~only(extreme_vertex(within, std::greater())));
    return within == 0;
  }

  // Continues `path`, which ends in `last`, through the vertices `allowed`.
  bool closes_cycle(const Task& task, Mask path, Vertex last, Mask allowed) {
    counter_.tick(20);
    if (digraph_.has_arc(last, task.first)) {
      found[task.count - 1] = path;
      return packs(task.within & ~path, task.count - 1);
    }
    if (last != task.first) allowed &= ~digraph_.in(last);
    for (const Vertex next : Members(digraph_.out(last) & allowed)) {
      if (closes_cycle(task, path | only(next), next, allowed & ~digraph_.out(last))) return true;
    }
    return false;
  }

  Adjacency digraph_;
  WorkCounter& counter_;
};

Number cycle_packing(const SmallDigraph& digraph, Workspace& work) {
  CyclePacker packer(digraph, work.counter);
  std::size_t count = 0;
  while (packer.packs(digraph.vertices(), count + 1)) ++count;
  if (work.witness != nullptr) packer.packs(digraph.vertices(), count);
  for (std::size_t i = 0; i < count; ++i) work.show(packer.found[i]);
  return count;
}

// A set holds a cycle if it is not empty, and each of its members beats another.
void guess_cycles(DigraphFormula& formula, SymbolicSet unused, std::size_t count, int claim) {
  for (std::size_t i = 0; i < count; ++i) {
    const SymbolicSet cyclic = guessed_subset(formula, unused);
    formula.require({-claim, formula.any_of(cyclic)});
    for (const Vertex v : Members(possible_members(cyclic))) {
      formula.require({-claim, -cyclic[v], formula.any_of(formula.out(v, cyclic))});
      unused[v] = formula.all_of({unused[v], -cyclic[v]});
    }
  }
}

int has_disjoint_cycles(DigraphFormula& formula, const SymbolicSet& set, std::size_t count) {
  if (count == 1) return -formula.is_acyclic_by_paths(set);
  const Mask pool = possible_members(set);
  const auto expand = [&formula, set, pool, count](const Structure::RuleOut& rule_out) {
    for_each_partition(pool, count, [&](const std::vector<Mask>& classes) {
      std::vector<int> all;
      all.reserve(classes.size());
      for (const Mask one : classes) all.push_back(-formula.is_acyclic(one, set));
      rule_out(std::move(all));
    });
  };
  const auto find = [&formula, count](const SmallDigraph& digraph, Mask within) {
    WorkCounter counter(formula.stop());
    CyclePacker packer(digraph, counter);
    if (!packer.packs(within, count)) return std::optional<Structure::Sets>();
    return std::optional(Structure::Sets(packer.found.data(), packer.found.data() + count));
  };
  const auto conditions = [&formula, set](const Structure::Sets& cycles,
                                          const SmallDigraph& digraph) {
    std::vector<int> all;
    for (const Mask cycle : cycles) {
      for (const Vertex v : Members(cycle))
        all.insert(all.end(), {set[v], formula.arc(v, lowest(digraph.out(v) & cycle))});
    }
    return all;
  };
  return exists(formula, {"a packing of " + std::to_string(count) + " cycles", set,
                          std::bind_front(guess_cycles, std::ref(formula), set, count), expand,
                          size_of_partitions(size_of(pool), count), find, conditions});
}

SymbolicValue encode_cycle_packing(DigraphFormula& formula, const SymbolicSet& set) {
  return SymbolicNumber::up_to(
      size_of(possible_members(set)) / formula.least_cycle_length(),
      [&](std::size_t count) { return has_disjoint_cycles(formula, set, count); });
}

}  // namespace

Invariant cycle_packing_row() {
  Invariant row = triangle_packing_row();
  row.name = "cycle_packing";
  row.meaning = "most vertex-disjoint directed cycles";
  row.witness = "cycles";
  row.on_digraphs = {
      .compute = as_value<cycle_packing>, .encode = encode_cycle_packing, .quick_order = 32};
  row.is_hidden_for_tournaments = true;
  return row;
}

}  // namespace tfvs::statement::invariants
