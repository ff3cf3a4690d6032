// Orders with fewest backward arcs, by the recurrence over who comes first in each vertex set.
// Siblings share one table, which has the value for every way to add their last vertex.

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/adjacency.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/last_parent.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

using Table = std::vector<std::uint8_t>;

struct BackwardArcTables : Workspace::Cache {
  /// For each vertex set of `of`, `fewest` has the fewest backward arcs in an order of that set.
  SmallTournament of;
  Table fewest;
  /// For each set that a last vertex may beat, `of_children` has the value of that child of
  /// `parent`.
  LastParent parent;
  Table of_children;
};

// In the next four functions, `Graph` is SmallTournament or Adjacency.
template <class Graph>
std::size_t cost_with_first(const Graph& graph, const Table& fewest, Mask set, Vertex v) {
  const Mask rest = set & ~only(v);
  return fewest[rest] + size_of(rest & graph.in(v));
}

// Fills in the entries from `first_set` on. The entries before it must be right already.
template <class Graph>
void fill_table(const Graph& graph, Mask first_set, Table& fewest, WorkCounter& counter) {
  const Mask all = graph.vertices();
  fewest.resize(all + 1);
  with_best_instructions([&] {
    for (Mask set = first_set; set <= all; ++set) {
      counter.tick(10);
      std::size_t least = UINT8_MAX;
      for (const Vertex v : Members(set))
        least = std::min(least, cost_with_first(graph, fewest, set, v));
      fewest[set] = static_cast<std::uint8_t>(least);
    }
  });
}

template <class Graph>
Mask best_firsts(const Graph& graph, const Table& fewest, Mask set) {
  Mask firsts = 0;
  for (const Vertex v : Members(set)) {
    if (cost_with_first(graph, fewest, set, v) == fewest[set]) firsts |= only(v);
  }
  return firsts;
}

template <class Graph>
void show_best_order(const Graph& graph, const Table& fewest, const Workspace& work) {
  if (work.witness == nullptr) return;
  std::vector<Vertex>& order = work.witness->emplace_back();
  for (Mask rest = graph.vertices(); rest != 0; rest &= ~only(order.back()))
    order.push_back(lowest(best_firsts(graph, fewest, rest)));
}

const Table& table_for(const SmallTournament& t, Workspace& work) {
  auto& known = work.cache<BackwardArcTables>();
  if (known.of == t && !known.fewest.empty()) return known.fewest;
  // The sets within the first vertices keep their values as far as the arcs there are the same.
  std::size_t shared = 0;
  while (shared < std::min(t.order(), known.of.order()) &&
         ((t.out(shared) ^ known.of.out(shared)) & (only(shared) - 1)) == 0) {
    ++shared;
  }
  known.of = {};
  fill_table(t, only(shared), known.fewest, work.counter);
  known.of = t;
  return known.fewest;
}

// The new vertex cuts an order of the parent in two. Given the set that comes after it, the arcs
// within the two parts and between them do not depend on its own arcs, and of those one goes
// backward for each vertex in which that set differs from the set that it beats.
void find_values_of_children(const SmallTournament& parent, Workspace& work) {
  const std::uint8_t* const fewest = table_for(parent, work).data();
  const Mask all = parent.vertices();
  Table& of_children = work.cache<BackwardArcTables>().of_children;
  of_children.resize(all + 1);
  std::uint8_t* const values = of_children.data();
  with_best_instructions([&] {
    // First the sum of each set's scores, which counts the arcs within it and those that leave it.
    values[0] = 0;
    for (const Vertex v : Members(all)) {
      const std::size_t score = size_of(parent.out(v));
      for (Mask set = 0; set < only(v); ++set)
        values[set | only(v)] = static_cast<std::uint8_t>(values[set] + score);
    }
    for (Mask after = 0; after <= all; ++after) {
      const std::size_t leaving = values[after] - size_of(after) * (size_of(after) - 1) / 2;
      values[after] = static_cast<std::uint8_t>(fewest[all - after] + fewest[after] + leaving);
    }
    for (const Vertex v : Members(all)) {
      for (Mask first = 0; first < all; first += 2 * only(v)) {
        for (Mask set = first; set < first + only(v); ++set) {
          const std::uint8_t without = values[set];
          const std::uint8_t with = values[set + only(v)];
          values[set] = std::min(without, static_cast<std::uint8_t>(with + 1));
          values[set + only(v)] = std::min(with, static_cast<std::uint8_t>(without + 1));
        }
      }
    }
  });
  work.counter.tick(all * parent.order());
}

Number fas(const SmallTournament& t, Workspace& work) {
  if (auto& known = work.cache<BackwardArcTables>();
      work.witness == nullptr && known.parent.is_worth_tables(t)) {
    known.parent.make_tables_once(
        [&] { find_values_of_children(t.induced(t.vertices() >> 1U), work); });
    return known.of_children[t.out(t.order() - 1)];
  }
  const Table& fewest = table_for(t, work);
  show_best_order(t, fewest, work);
  return fewest[t.vertices()];
}

// Every order has one backward arc in each 2-cycle. Leaving those out keeps the table to bytes.
Number fas_of_digraph(const SmallDigraph& digraph, Workspace& work) {
  SmallDigraph::Rows rows = digraph.columns();
  for (Vertex v = 0; v < digraph.order(); ++v) rows[v] = digraph.out(v) & ~rows[v];
  const SmallDigraph one_way(rows, digraph.order());
  const Adjacency adjacency(one_way);
  Table fewest;
  fill_table(adjacency, 1, fewest, work.counter);
  show_best_order(adjacency, fewest, work);
  return (digraph.arc_count() - one_way.arc_count()) / 2 + fewest.back();
}

Mask slater(const SmallTournament& t, Workspace& work) {
  return best_firsts(t, table_for(t, work), t.vertices());
}

}  // namespace

Invariant fas_row() {
  return computed_by<fas>({.name = "fas",
                           .meaning = "size of a minimum feedback arc set",
                           .cost = 4'000,
                           .max_order = 24,
                           .hereditary = true,
                           .witness = "order",
                           .witness_kind = WitnessKind::sequences,
                           .most_after = by_half_the_new_arcs,
                           .on_digraphs = {as_value<fas_of_digraph>}});
}

Invariant slater_row() {
  return computed_by<slater>({.name = "slater",
                              .meaning = "the tops of orders with fewest backward arcs",
                              .cost = 4'000,
                              .max_order = 24});
}

}  // namespace tfvs::statement::invariants
