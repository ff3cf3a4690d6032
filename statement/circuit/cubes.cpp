// The settings that the symmetry break allows are dealt out in turn. Shard 0 takes whatever no
// other shard has, so the shards cover all tournaments even if that list were wrong. The list
// depends only on which settings have a model, so it is the same with any version of the solver.

#include "tfvs/statement/circuit/cubes.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tfvs::statement {
namespace {

// Most of the work is in a few cubes, so each shard needs many for a fair share.
constexpr std::size_t cubes_per_shard = 32;

// One arc of each orbit, row by row, which is how the symmetry breaks read the matrix.
std::vector<int> arcs_by_rows(const TournamentFormula& formula) {
  std::vector<int> arcs;
  for (Vertex u = 0; u < formula.order(); ++u) {
    for (Vertex v = u + 1; v < formula.order(); ++v) {
      const int variable = std::abs(formula.arc(u, v));
      if (std::ranges::count(arcs, variable) == 0) arcs.push_back(variable);
    }
  }
  return arcs;
}

std::vector<int> ruled_out(std::vector<int> cube) {
  for (int& literal : cube) literal = -literal;
  return cube;
}

std::vector<std::vector<int>> allowed_settings(const TournamentFormula& like, Break way,
                                               std::size_t fixed, const std::vector<int>& arcs) {
  TournamentFormula formula(like.symmetry(), like.stop());
  break_symmetry(formula, way, fixed);
  sat::SatSolver solver(like.stop());
  std::vector<std::vector<int>> cubes;
  for (std::size_t added = formula.add_to(solver); solver.satisfiable();
       added = formula.add_to(solver, added)) {
    std::vector<int>& cube = cubes.emplace_back();
    for (const int arc : arcs) cube.push_back(formula.is_true(solver, arc) ? arc : -arc);
    formula.require(ruled_out(cube));
  }
  std::ranges::sort(cubes);
  return cubes;
}

}  // namespace

void keep_to_cubes(TournamentFormula& formula, Break way, std::size_t fixed,
                   const enumerate::Shard& shard) {
  const WorkBudget whole_step(WorkBudget::unlimited);
  const std::vector<int> arcs = arcs_by_rows(formula);
  std::vector<std::vector<int>> cubes;
  std::vector<int> first;
  while (cubes.size() < cubes_per_shard * shard.count && first.size() < arcs.size()) {
    first.assign(arcs.data(), arcs.data() + std::min(first.size() + 2, arcs.size()));
    cubes = allowed_settings(formula, way, fixed, first);
  }
  formula.give_reason(fmt::format(
      "part {} of {}, by the first {} arcs; part 0 has all settings that no other part has",
      shard.index, shard.count, first.size()));
  std::vector<int> own;
  for (std::size_t i = 0; i < cubes.size(); ++i) {
    if (shard.index == 0 && i % shard.count != 0) formula.require(ruled_out(cubes[i]));
    if (shard.index != 0 && i % shard.count == shard.index) own.push_back(formula.all_of(cubes[i]));
  }
  if (shard.index != 0) formula.require({formula.any_of(std::move(own))});
}

}  // namespace tfvs::statement
