#include "support.hpp"

#include <cstdlib>
#include <utility>

#include "tfvs/core/cpu.hpp"

namespace tfvs {

Weight brute_force_optimum(const Digraph& digraph, const Weights& weights) {
  // A set is acyclic if it has a member that no other beats, and is acyclic without it.
  std::vector<char> acyclic(std::size_t{1} << digraph.order());
  acyclic[0] = 1;
  std::vector<std::uint64_t> beaters;
  for (Vertex v = 0; v < digraph.order(); ++v) beaters.push_back(digraph.in(v).words()[0]);
  Weight best = max_total_weight;
  for (std::uint64_t set = 0; set < acyclic.size(); ++set) {
    Weight removed = 0;
    for (Vertex v = 0; v < beaters.size(); ++v) {
      const std::uint64_t bit = std::uint64_t{1} << v;
      if ((set & bit) == 0) {
        removed += weights[v];
      } else if ((beaters[v] & set) == 0) {
        acyclic[set] = acyclic[set ^ bit];
      }
    }
    if (acyclic[set] != 0) best = std::min(best, removed);
  }
  return best;
}

Digraph random_digraph(std::size_t order, double noise, double open, Random& random) {
  const Tournament full = noisy_order(order, noise, order, random);
  Digraph digraph(order);
  for (Vertex u = 0; u < order; ++u) {
    for (const Vertex v : full.out(u)) {
      if (!random.chance(open)) digraph.add_arc(u, v);
    }
  }
  return digraph;
}

Digraph any_digraph(std::size_t order, double density, Random& random, bool has_loops) {
  std::vector<VertexSet> rows(order, VertexSet(order));
  const double mutual = random.fraction() * random.fraction();
  for (Vertex u = 0; u < order; ++u) {
    for (Vertex v = 0; v < order; ++v) {
      if (!random.chance(u != v ? density : has_loops ? density / 4 : 0)) continue;
      rows[u].insert(v);
      if (random.chance(mutual)) rows[v].insert(u);
    }
  }
  return Digraph::with_short_cycles(rows);
}

std::vector<std::uint32_t> all_feedback_sets(const Digraph& digraph) {
  const std::uint32_t all = (1U << digraph.order()) - 1;
  std::vector<bool> is_acyclic(all + 1);
  std::vector<std::uint32_t> sets;
  for (std::uint32_t kept = 0; kept <= all; ++kept) {
    bool found = kept == 0;
    for (Vertex v = 0; v < digraph.order() && !found; ++v)
      found = (kept >> v & 1U) != 0 && (digraph.in(v).words()[0] & kept) == 0 &&
              is_acyclic[kept ^ 1U << v];
    is_acyclic[kept] = found;
    if (found) sets.push_back(all ^ kept);
  }
  return sets;
}

Digraph digraph_of(std::size_t order, const std::vector<std::pair<Vertex, Vertex>>& arcs) {
  Digraph digraph(order);
  for (const auto& [from, to] : arcs) digraph.add_arc(from, to);
  return digraph;
}

bool is_strong(const SmallTournament& t) {
  // A vertex of highest score reaches every other, so it remains to see that all reach it.
  const Mask* rows = t.rows().data();
  const Mask* king = std::max_element(rows, rows + t.order(),
                                      [](Mask a, Mask b) { return size_of(a) < size_of(b); });
  return t.order() == 0 ||
         reaching(t, static_cast<Vertex>(king - rows), t.vertices()) == t.vertices();
}

std::size_t quick_test_order(DigraphClass kind) {
  if (kind == DigraphClass::tournament) return 7;
  return kind == DigraphClass::bipartite ? 8 : kind == DigraphClass::loopless ? 4 : 5;
}

std::vector<SmallDigraph> all_members(DigraphClass kind, std::size_t order) {
  std::vector<SmallDigraph> all;
  Enumeration(HereditaryClass(kind), order).visit_all([&](const SmallDigraph& one) {
    all.push_back(one);
  });
  return all;
}

SmallDigraph random_member(DigraphClass kind, std::size_t order, Random& random) {
  const ClassRules& rules = rules_of(kind);
  const double open = rules.open_pairs == OpenPairs::any ? 0.8 * random.fraction() : 0;
  const double both_ways = rules.has_two_cycles ? 0.5 * random.fraction() : 0;
  const double upsets = random.chance(0.3) ? 0.15 : 0.5;
  const Mask side = random.next();
  const std::vector<Vertex> label = random.permutation(order);
  SmallDigraph::Rows rows{};
  for (Vertex v = 0; v < order; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      const bool are_on_one_side = size_of(side & (only(u) | only(v))) != 1;
      if (rules.open_pairs == OpenPairs::within_sides ? are_on_one_side : random.chance(open))
        continue;
      const bool is_upset = random.chance(upsets);
      const bool is_two_cycle = random.chance(both_ways);
      if (is_two_cycle || !is_upset) rows[label[u]] |= only(label[v]);
      if (is_two_cycle || is_upset) rows[label[v]] |= only(label[u]);
    }
  }
  return {rows, order};
}

std::vector<SmallTournament> all_tournaments(std::size_t order, const HereditaryClass& of) {
  std::vector<SmallTournament> all;
  Enumeration(of, order).visit_all([&](const SmallDigraph& t) { all.push_back(as_tournament(t)); });
  return all;
}

void with_and_without_avx2(const std::function<void()>& test) {
  test();
  if (!std::exchange(uses_avx2, false)) return;
  test();
  uses_avx2 = true;
}

ScratchDirectory::ScratchDirectory() {
  std::string name = std::filesystem::temp_directory_path() / "tfvs-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  path_ = name;
}

ScratchDirectory::~ScratchDirectory() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace tfvs
