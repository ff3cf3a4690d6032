#include "tfvs/statement/circuit/digraph_formula.hpp"

#include <fmt/format.h>

#include <numeric>

namespace tfvs::statement {
namespace {

// `used` of the classes have members already.
void complete_partition(std::vector<Mask>& classes, std::size_t used, Mask rest,
                        const std::function<void(const std::vector<Mask>&)>& visit) {
  if (size_of(rest) < classes.size() - used) return;
  if (rest == 0) return visit(classes);
  for (std::size_t c = 0; c <= used && c < classes.size(); ++c) {
    classes[c] |= only(lowest(rest));
    complete_partition(classes, std::max(used, c + 1), rest & (rest - 1), visit);
    classes[c] &= ~only(lowest(rest));
  }
}

}  // namespace

Mask possible_members(const SymbolicSet& set) {
  Mask members = 0;
  for (Vertex v = 0; v < set.size(); ++v) members |= set[v] == -Formula::truth ? 0 : only(v);
  return members;
}

void for_each_subset(Mask set, std::size_t size, const std::function<void(Mask)>& visit) {
  all_subsets(set, size, [&](Mask subset) {
    visit(subset);
    return true;
  });
}

void for_each_pair(Mask set, const std::function<void(Vertex, Vertex)>& visit) {
  for (const Vertex v : Members(set)) {
    for (const Vertex u : Members(set & (only(v) - 1))) visit(u, v);
  }
}

double count_subsets(std::size_t of, std::size_t size) {
  double count = size <= of ? 1 : 0;
  for (std::size_t i = 0; i < size && i < of; ++i)
    count *= static_cast<double>(of - i) / static_cast<double>(i + 1);
  return count;
}

void for_each_partition(Mask set, std::size_t count,
                        const std::function<void(const std::vector<Mask>&)>& visit) {
  std::vector<Mask> classes(count);
  complete_partition(classes, 0, set, visit);
}

// Stirling's number of the second kind.
double count_partitions(std::size_t members, std::size_t classes) {
  std::vector<double> counts(classes + 1);
  counts[0] = 1;
  for (std::size_t i = 0; i < members; ++i) {
    for (std::size_t c = classes; c > 0; --c)
      counts[c] = static_cast<double>(c) * counts[c] + counts[c - 1];
    counts[0] = 0;
  }
  return counts[classes];
}

// A set of k vertices takes k + 2 gates, each with about k inputs.
double size_of_acyclic_sets(std::size_t members, std::size_t size) {
  double total = 0;
  for (std::size_t k = 2; k <= size; ++k)
    total += count_subsets(members, k) * static_cast<double>((k + 2) * (2 * k + 10));
  return total;
}

double size_of_partitions(std::size_t members, std::size_t classes) {
  return size_of_acyclic_sets(members, members) +
         static_cast<double>(classes + 1) * count_partitions(members, classes);
}

DigraphFormula::DigraphFormula(DigraphClass kind, const enumerate::CycleLengths& symmetry,
                               const Stop& stop, std::size_t max_size)
    : Formula(stop, max_size),
      kind_(kind),
      symmetry_(symmetry),
      everyone_(std::accumulate(symmetry.begin(), symmetry.end(), std::size_t{0}), truth) {
  out_.assign(everyone_.size(), SymbolicSet(everyone_.size(), -truth));
}

DigraphFormula::DigraphFormula(DigraphClass kind, std::size_t order, const Stop& stop,
                               std::size_t max_size)
    : DigraphFormula(kind, enumerate::without_symmetry(order), stop, max_size) {
  const auto add_arc = [&](Vertex from, Vertex to) {
    const int variable = out_[from][to] = new_variable();
    require_exact(variable);
    name(variable, fmt::format("{} beats {}", from, to));
  };
  for_each_pair(vertices(), [&](Vertex u, Vertex v) {
    add_arc(u, v);
    add_arc(v, u);
  });
  require_class();
}

void DigraphFormula::require_class() {
  const ClassRules& rules = rules_of(kind_);
  give_reason("the digraph is " + a_member(kind_));
  for_each_pair(vertices(), [&](Vertex u, Vertex v) {
    if (!rules.has_two_cycles) require({-arc(u, v), -arc(v, u)});
    if (rules.open_pairs == OpenPairs::none) require({arc(u, v), arc(v, u)});
    if (rules.open_pairs != OpenPairs::within_sides || u == 0) return;
    // The second side consists of the vertices that are joined to vertex 0. So either none or two
    // of the pairs among 0, u and v are joined.
    const int a = are_joined(0, u);
    const int b = are_joined(0, v);
    const int c = are_joined(u, v);
    for (const sat::Clause& clause : {sat::Clause{-a, b, c}, {a, -b, c}, {a, b, -c}, {-a, -b, -c}})
      require(clause);
  });
}

std::size_t DigraphFormula::least_cycle_length() const {
  if (rules_of(kind_).open_pairs == OpenPairs::within_sides) return 4;
  return has_two_cycles(kind_) ? 2 : 3;
}

SymbolicSet DigraphFormula::constant_set(Mask members) const {
  SymbolicSet set(order(), -truth);
  for (const Vertex v : Members(members)) set[v] = truth;
  return set;
}

SymbolicSet DigraphFormula::out(Vertex v, const SymbolicSet& set) {
  SymbolicSet beaten(order());
  for (Vertex u = 0; u < order(); ++u) beaten[u] = all_of({set[u], arc(v, u)});
  return beaten;
}

SymbolicSet DigraphFormula::into(Vertex v, const SymbolicSet& set) {
  SymbolicSet winners(order());
  for (Vertex u = 0; u < order(); ++u) winners[u] = all_of({set[u], arc(u, v)});
  return winners;
}

int DigraphFormula::beats_all(Vertex v, Mask others) {
  std::vector<int> arcs;
  for (const Vertex u : Members(others)) arcs.push_back(arc(v, u));
  return all_of(std::move(arcs));
}

std::vector<int> DigraphFormula::key_of(Mask part, const SymbolicSet& set) const {
  std::vector<int> key{static_cast<int>(part >> 32U), static_cast<int>(part)};
  if (set != everyone_) {
    for (const Vertex v : Members(part)) key.push_back(set[v]);
  }
  return key;
}

// A cycle either misses some vertex of `part`, or leaves none of them without an arc into it.
int DigraphFormula::is_acyclic(Mask part, const SymbolicSet& set) {
  part &= possible_members(set);
  if (size_of(part) < least_cycle_length()) return truth;
  return shared("acyclic", key_of(part, set), [&] {
    std::vector<int> ways_out;
    std::vector<int> all;
    for (const Vertex v : Members(part)) {
      std::vector<int> no_losses;
      for (const Vertex u : Members(part)) no_losses.push_back(-arc(u, v));
      ways_out.insert(ways_out.end(), {-set[v], all_of(std::move(no_losses))});
      all.push_back(is_acyclic(part & ~only(v), set));
    }
    all.push_back(any_of(std::move(ways_out)));
    return all_of(std::move(all));
  });
}

int DigraphFormula::is_acyclic_by_paths(const SymbolicSet& set) {
  const std::vector<SymbolicSet> reached = reached_within(set);
  std::vector<int> cycles;
  for_each_pair(possible_members(set), [&](Vertex u, Vertex v) {
    cycles.push_back(all_of({set[u], set[v], reached[u][v], reached[v][u]}));
  });
  return -any_of(std::move(cycles));
}

// After Warshall.
std::vector<SymbolicSet> DigraphFormula::reached_within(const SymbolicSet& set) {
  const Mask pool = possible_members(set);
  std::vector<SymbolicSet> reached(order(), SymbolicSet(order()));
  for (const Vertex u : Members(pool)) {
    for (const Vertex v : Members(pool)) reached[u][v] = u == v ? truth : arc(u, v);
  }
  for (const Vertex via : Members(pool)) {
    for (const Vertex u : Members(pool & ~only(via))) {
      for (const Vertex v : Members(pool & ~only(via)))
        reached[u][v] =
            any_of({reached[u][v], all_of({set[via], reached[u][via], reached[via][v]})});
    }
  }
  return reached;
}

bool DigraphFormula::refine(const SmallDigraph& digraph, const Model& model) {
  bool has_added = false;
  // The model says nothing about refiners that these ones add.
  for (std::size_t i = 0, count = refiners_.size(); i < count; ++i)
    has_added |= refiners_[i](digraph, model);
  return has_added;
}

}  // namespace tfvs::statement
