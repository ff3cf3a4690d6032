#include "tfvs/statement/circuit/tournament_formula.hpp"

#include <fmt/format.h>

#include <algorithm>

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

TournamentFormula::TournamentFormula(const enumerate::CycleLengths& symmetry, const Stop& stop,
                                     std::size_t max_size)
    : DigraphFormula(DigraphClass::tournament, symmetry, stop, max_size) {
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

int TournamentFormula::is_triangle(Mask triple, const SymbolicSet& set) {
  const auto [a, b, c] = lowest_three(triple);
  return all_of({set[a], set[b], set[c], are_equal(*this, arc(a, b), arc(b, c), arc(c, a))});
}

// A triangle either is the lowest three vertices, or misses one of them.
int TournamentFormula::is_transitive(Mask part, const SymbolicSet& set) {
  part &= possible_members(set);
  if (size_of(part) <= 3) return size_of(part) < 3 ? truth : -is_triangle(part, set);
  return shared("transitive", key_of(part, set), [&] {
    std::vector<int> parts{-is_triangle(part, set)};
    for (const Vertex v : lowest_three(part)) parts.push_back(is_transitive(part & ~only(v), set));
    return all_of(std::move(parts));
  });
}

std::unique_ptr<DigraphFormula> formula_for(DigraphClass kind,
                                            const enumerate::CycleLengths& symmetry,
                                            const Stop& stop, std::size_t max_size) {
  if (kind == DigraphClass::tournament)
    return std::make_unique<TournamentFormula>(symmetry, stop, max_size);
  if (symmetry != enumerate::without_symmetry(symmetry.size()))
    throw std::logic_error("only a formula for tournaments takes an automorphism");
  return std::make_unique<DigraphFormula>(kind, symmetry.size(), stop, max_size);
}

}  // namespace tfvs::statement
