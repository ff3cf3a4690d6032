#include "tfvs/statement/circuit/tournament_formula.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace tfvs::statement {
namespace {

std::array<Vertex, 3> lowest_three(Mask set) {
  const Mask second_on = set & (set - 1);
  return {lowest(set), lowest(second_on), lowest(second_on & (second_on - 1))};
}

// Whether all three literals are equal. Each literal implying the next, round the circle,
// propagates better than two conjunctions would.
int are_equal(Formula& formula, int a, int b, int c) {
  if (a == -b || b == -c || c == -a) return -Formula::truth;
  if (a == b && b == c) return Formula::truth;
  std::vector<int> key{a, b, c};
  std::ranges::sort(key, {}, [](int literal) { return std::abs(literal); });
  if (key[0] < 0) key = {-key[0], -key[1], -key[2]};
  return formula.shared("equal", key, [&] {
    return formula.defined(1, [&formula, a, b, c](std::size_t, int literal) {
      if (literal > 0) {
        for (const auto& [x, y] : {std::pair(a, b), {b, c}, {c, a}})
          formula.require({-literal, -x, y});
      } else {
        formula.require({-literal, a, b, c});
        formula.require({-literal, -a, -b, -c});
      }
    });
  });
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

double count_subsets(std::size_t of, std::size_t size) {
  double count = size <= of ? 1 : 0;
  for (std::size_t i = 0; i < size && i < of; ++i)
    count *= static_cast<double>(of - i) / static_cast<double>(i + 1);
  return count;
}

TournamentFormula::TournamentFormula(const enumerate::CycleLengths& symmetry, const Stop& stop,
                                     std::size_t max_size)
    : Formula(stop, max_size),
      symmetry_(symmetry),
      everyone_(std::accumulate(symmetry.begin(), symmetry.end(), std::size_t{0}), truth) {
  out_.assign(everyone_.size(), SymbolicSet(everyone_.size(), -truth));
  for (const enumerate::ArcOrbit& orbit : enumerate::arc_orbits(symmetry)) {
    const int variable = new_variable();
    require_exact(variable);
    std::string meaning;
    for (const auto& [u, v] : orbit) {
      out_[u][v] = variable;
      out_[v][u] = -variable;
      meaning += fmt::format("{}{} beats {}", meaning.empty() ? "" : ", ", u, v);
    }
    name(variable, std::move(meaning));
  }
}

SymbolicSet TournamentFormula::constant_set(Mask members) const {
  SymbolicSet set(order(), -truth);
  for (const Vertex v : Members(members)) set[v] = truth;
  return set;
}

SymbolicSet TournamentFormula::out(Vertex v, const SymbolicSet& set) {
  SymbolicSet beaten(order());
  for (Vertex u = 0; u < order(); ++u) beaten[u] = all_of({set[u], arc(v, u)});
  return beaten;
}

SymbolicSet TournamentFormula::into(Vertex v, const SymbolicSet& set) {
  SymbolicSet winners(order());
  for (Vertex u = 0; u < order(); ++u) winners[u] = all_of({set[u], arc(u, v)});
  return winners;
}

int TournamentFormula::beats_all(Vertex v, Mask others) {
  std::vector<int> arcs;
  for (const Vertex u : Members(others)) arcs.push_back(arc(v, u));
  return all_of(std::move(arcs));
}

int TournamentFormula::is_triangle(Mask triple, const SymbolicSet& set) {
  const auto [a, b, c] = lowest_three(triple);
  return all_of({set[a], set[b], set[c], are_equal(*this, arc(a, b), arc(b, c), arc(c, a))});
}

// A triangle either is the lowest three vertices, or misses one of them.
int TournamentFormula::is_transitive(Mask part, const SymbolicSet& set) {
  part &= possible_members(set);
  if (size_of(part) <= 3) return size_of(part) < 3 ? truth : -is_triangle(part, set);
  std::vector<int> key{static_cast<int>(part >> 32U), static_cast<int>(part)};
  if (set != everyone_) {
    for (const Vertex v : Members(part)) key.push_back(set[v]);
  }
  return shared("transitive", key, [&] {
    std::vector<int> parts{-is_triangle(part, set)};
    for (const Vertex v : lowest_three(part)) parts.push_back(is_transitive(part & ~only(v), set));
    return all_of(std::move(parts));
  });
}

bool TournamentFormula::refine(const SmallTournament& t, const Model& model) {
  bool has_added = false;
  // The model says nothing about refiners that these ones add.
  for (std::size_t i = 0, count = refiners_.size(); i < count; ++i)
    has_added |= refiners_[i](t, model);
  return has_added;
}

}  // namespace tfvs::statement
