// Algorithm 1 of Mnich, Vassilevska Williams and Végh (doi:10.4230/LIPIcs.ESA.2016.67). It solves
// the LP with a row for each triangle and each copy of T7, takes the vertices with x ≥ 3/7, and
// repeats. That costs at most 7/3 of the fall in the LP's value. What is left is T7-free and has an
// LP value of a third of its weight, so the 7/9 of Layers is within 7/3 too.

#include "tfvs/solver/approximate/mvv.hpp"

#include <fmt/format.h>

#include "tfvs/core/error.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/solver/approximate/layers.hpp"

namespace tfvs::solver {

std::vector<Round> round_iteratively(const Tournament& tournament, const Weights& weights,
                                     VertexSet within, Relaxation relaxation, const Stop& stop) {
  std::vector<Round> rounds;
  VertexSet taken(tournament.order());  // line 1
  while (true) {
    // Every vertex of a strong tournament on three or more is in a triangle (Moon).
    within = on_cycles(tournament, within);  // line 5, needed before the first LP too
    // lines 2 and 6
    RelaxedOptimum x = solve_relaxation(tournament, weights, within, relaxation, stop);
    rounds.push_back({taken, within, std::move(x.dual)});
    if (x.high.empty()) return rounds;  // line 3
    taken |= x.high;                    // line 4
    within -= x.high;
  }
}

Answer finish_by_layers(const Tournament& tournament, const Weights& weights,
                        const std::vector<Round>& rounds, const Stop& stop) {
  const Round& last = rounds.back();
  return certified_answer(last.taken | layers_fvs(tournament, weights, last.rest, stop),
                          rounds.front().dual);
}

Answer mvv_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop) {
  if (tournament.order() > max_mvv_order) {
    throw InputError(fmt::format(
        "mvv takes at most {} vertices, and this input has {}; --algorithm mvv-fast gives the same "
        "ratio at any order",
        max_mvv_order, tournament.order()));
  }
  return finish_by_layers(tournament, weights,
                          round_iteratively(tournament, weights, tournament.vertices(),
                                            Relaxation::triangles_and_t7, stop),
                          stop);
}

}  // namespace tfvs::solver
