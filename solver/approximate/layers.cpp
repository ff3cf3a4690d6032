// Algorithm 2 of Mnich, Vassilevska Williams and Végh. It cuts a T7-free tournament into layers U_i
// and sets S_i. Once all S_i and every second layer are removed, no cycle meets two layers. The
// layer theorem makes each remaining layer T5-free, so cdz_optimal() solves it with at most a third
// of its weight. The better of the two choices of layers costs at most 7/9 of the total weight.
// docs/algorithms.md lists the repairs to the printed algorithm.

#include "tfvs/solver/approximate/layers.hpp"

#include <stdexcept>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/approximate/cdz.hpp"
#include "tfvs/solver/approximate/copies.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {
namespace {

Vertex most_beaten_by(const Tournament& tournament, const Weights& weights,
                      const VertexSet& candidates, const VertexSet& winners) {
  Vertex best = candidates.first();
  Weight heaviest = 0;
  for (const Vertex z : candidates) {
    if (const Weight weight = weight_of(winners & tournament.in(z), weights); weight > heaviest) {
      heaviest = weight;
      best = z;
    }
  }
  return best;
}

// The proof of the layer theorem is constructive. Where its conclusion fails, a T7 lies among the
// few vertices that show the failure and their ancestors in the two layers before `index`.
[[noreturn]] void report_t7(const Tournament& tournament, const std::vector<Layer>& layers,
                            std::size_t index, VertexSet generation, VertexSet few) {
  few |= generation;
  for (int step = 0; step < 2 && index > 0; ++step) {
    const Layer& before = layers[--index];
    VertexSet parents(tournament.order());
    for (const Vertex v : generation) {
      parents.insert(index % 2 == 0 ? before.pivot
                                    : tournament.out(v).first_common(before.members));
    }
    few |= parents;
    generation = parents;
  }
  if (auto copy = find_t7_among(tournament, few.members())) throw MetT7(std::move(*copy));
  throw std::logic_error("Layers failed without a copy of T7");
}

// No z takes half of U', so no two vertices in-dominate it. Three vertices of a minimal
// in-dominating set then each have an in-neighbour of their own.
[[noreturn]] void report_missing_pivot(const Tournament& tournament,
                                       const std::vector<Layer>& layers, std::size_t odd) {
  const VertexSet next = layers[odd + 1].members | layers[odd + 1].set_aside;
  VertexSet dominators = layers[odd].members;
  VertexSet three(tournament.order());
  VertexSet their_own(tournament.order());
  for (const Vertex u : layers[odd].members) {
    dominators.erase(u);
    const VertexSet abandoned = next - in_neighbours(tournament, dominators, next);
    if (abandoned.empty()) continue;
    dominators.insert(u);
    three.insert(u);
    their_own.insert(abandoned.first());
    if (three.size() == 3) break;
  }
  report_t7(tournament, layers, odd, three, their_own);
}

VertexSet optimal_fvs_of_layer(const Tournament& tournament, const Weights& weights,
                               const std::vector<Layer>& layers, std::size_t index,
                               const Stop& stop) {
  const VertexSet& layer = layers[index].members;
  if (auto optimal = cdz_optimal(tournament, weights, layer, stop))
    return std::move(optimal->removed);
  const VertexSet t5 = VertexSet::of(tournament.order(), find_t5(tournament, layer, stop).value());
  VertexSet children(tournament.order());
  if (index == 1) {
    // For U_2 the proof looks down, not up: the root's minimum in-degree provides the children.
    for (const Vertex u : t5) children.insert(tournament.in(u).first_common(layers.at(2).members));
  }
  report_t7(tournament, layers, index, t5, children);
}

// Lines 11 to 18.
VertexSet fvs_of_layers(const Tournament& tournament, const Weights& weights,
                        const std::vector<Layer>& layers, const Stop& stop) {
  Weight even_minus_odd = 0;
  for (std::size_t odd = 0; odd < layers.size(); odd += 2) {
    const Weight even = weight_of(layers[odd + 1].members, weights);
    if (even < weight_of(layers[odd + 1].set_aside, weights)) {
      report_missing_pivot(tournament, layers, odd);
    }
    even_minus_odd += even - weight_of(layers[odd].members, weights);
  }
  const std::size_t kept_parity = even_minus_odd >= 0 ? 1 : 0;
  VertexSet fvs(tournament.order());
  for (std::size_t i = 0; i < layers.size(); ++i) {
    fvs |= layers[i].set_aside;
    fvs |= i % 2 == kept_parity ? optimal_fvs_of_layer(tournament, weights, layers, i, stop)
                                : layers[i].members;
  }
  return fvs;
}

}  // namespace

Layering build_layers(const Tournament& tournament, const Weights& weights, VertexSet within) {
  const VertexSet none(tournament.order());
  std::vector<Layer> layers;
  // Lines 1 to 3 are the loop's body with U_1 = {z_1}, so the loop begins there.
  VertexSet odd = VertexSet::of(tournament.order(), {least_beaten(tournament, within)});
  while (!odd.empty()) {
    within -= odd;
    const VertexSet next = in_neighbours(tournament, odd, within);  // line 6
    within -= next;
    const Vertex z = most_beaten_by(tournament, weights, odd, next);  // line 7
    layers.push_back({odd, none, z});
    layers.push_back({next & tournament.in(z), next - tournament.in(z), z});  // line 8
    odd = in_neighbours(tournament, layers.back().members, within);           // line 5
  }
  return {std::move(layers), std::move(within)};
}

VertexSet layers_fvs(const Tournament& tournament, const Weights& weights, VertexSet within,
                     const Stop& stop) {
  VertexSet fvs(tournament.order());
  // After a stall no arc leads from W into the layers, so W is a problem of its own.
  while (!within.empty()) {
    stop.throw_if_requested();
    Layering layering = build_layers(tournament, weights, within);
    fvs |= fvs_of_layers(tournament, weights, layering.layers, stop);
    within = std::move(layering.unreached);
  }
  return fvs;
}

}  // namespace tfvs::solver
