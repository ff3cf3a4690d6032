// The settings that the symmetry break does not plainly forbid are dealt out in turn. Shard 0 takes
// whatever no other shard has, so the shards cover all digraphs even if that list were wrong. The
// list comes from unit propagation alone. That is the same on every machine, and a solver could
// take longer to count its way to a contradiction than to answer the whole question.

#include "tfvs/statement/circuit/cubes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace tfvs::statement {
namespace {

// Most of the work is in a few cubes, so each shard needs many for a fair share.
constexpr std::size_t cubes_per_shard = 32;

// One arc of each orbit, row by row, which is how the symmetry breaks read the matrix.
std::vector<int> arcs_by_rows(const DigraphFormula& formula) {
  std::vector<int> arcs;
  for (Vertex u = 0; u < formula.order(); ++u) {
    for (Vertex v = u + 1; v < formula.order(); ++v) {
      for (const int variable : {std::abs(formula.arc(u, v)), std::abs(formula.arc(v, u))}) {
        if (std::ranges::count(arcs, variable) == 0) arcs.push_back(variable);
      }
    }
  }
  return arcs;
}

class UnitPropagation {
 public:
  void add(const sat::Clause& clause) {
    if (clause.size() == 1) units_.push_back(clause[0]);
    for (const int literal : clause) containing_[literal].push_back(clauses_.size());
    clauses_.push_back(clause);
  }

  /// Whether the literals lead to a conflict. A zero stands for a variable in no clause.
  bool refutes(std::vector<int> implied) {
    std::erase(implied, 0);
    implied.insert(implied.end(), units_.begin(), units_.end());
    std::unordered_set<int> true_ones;
    for (std::size_t next = 0; next < implied.size(); ++next) {
      const int literal = implied[next];
      if (true_ones.contains(-literal)) return true;
      if (!true_ones.insert(literal).second) continue;
      for (const std::size_t index : containing_[-literal]) {
        sat::Clause rest = clauses_[index];
        std::erase_if(rest, [&](int one) { return true_ones.contains(-one); });
        if (rest.empty()) return true;
        if (rest.size() == 1) implied.push_back(rest[0]);
      }
    }
    return false;
  }

 private:
  std::vector<sat::Clause> clauses_;
  std::vector<int> units_;
  std::unordered_map<int, std::vector<std::size_t>> containing_;
};

// Sets one more arc in every cube, until there are `enough` cubes.
std::vector<std::vector<int>> allowed_settings(const DigraphFormula& like, Break way,
                                               std::size_t fixed, std::size_t enough) {
  const auto owned = formula_for(like.kind(), like.symmetry(), like.stop());
  DigraphFormula& formula = *owned;
  break_symmetry(formula, way, fixed);
  UnitPropagation propagation;
  formula.add_to(propagation);
  const auto is_forbidden = [&](std::vector<int> cube) {
    like.stop().throw_if_requested();
    for (int& literal : cube) literal = formula.as_solvers_see(literal);
    return propagation.refutes(std::move(cube));
  };
  std::vector<std::vector<int>> cubes(1);
  for (const int arc : arcs_by_rows(formula)) {
    if (cubes.size() >= enough) break;
    for (std::vector<int>& cube : std::exchange(cubes, {})) {
      for (const int literal : {-arc, arc}) {
        cube.push_back(literal);
        if (!is_forbidden(cube)) cubes.push_back(cube);
        cube.pop_back();
      }
    }
  }
  return cubes;
}

}  // namespace

void keep_to_cubes(DigraphFormula& formula, Break way, std::size_t fixed,
                   const enumerate::Shard& shard) {
  const WorkBudget::WholeStep whole_step(formula.stop());
  const auto cubes = allowed_settings(formula, way, fixed, cubes_per_shard * shard.count);
  formula.give_reason(fmt::format(
      "part {} of {}, by the first {} arcs; part 0 has all settings that no other part has",
      shard.index, shard.count, cubes.at(0).size()));
  std::vector<int> own;
  for (std::size_t i = 0; i < cubes.size(); ++i) {
    if (shard.index == 0 && i % shard.count != 0) formula.require(negated(cubes[i]));
    if (shard.index != 0 && i % shard.count == shard.index) own.push_back(formula.all_of(cubes[i]));
  }
  if (shard.index != 0) formula.require({formula.any_of(std::move(own))});
}

}  // namespace tfvs::statement
