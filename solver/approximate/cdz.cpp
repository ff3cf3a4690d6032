// The algorithm of Cai, Deng and Zang (2001). In a T5-free tournament, local ratio on the triangles
// in a suitable order, followed by putting vertices back, gives an FVS and a triangle packing of
// equal weight. That equality is checked on every call, and proves both optimal. While it fails,
// the tournament holds a copy of T5, of which every FVS takes 2 vertices; subtracting on that copy
// gives the ratio 5/2.

#include "tfvs/solver/approximate/cdz.hpp"

#include <stdexcept>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/approximate/chain.hpp"
#include "tfvs/solver/approximate/copies.hpp"
#include "tfvs/solver/approximate/local_ratio.hpp"

namespace tfvs::solver {
namespace {

// By layer, and inside a layer from source to sink. Empty if a layer is not transitive.
std::vector<Vertex> layered_order(const Tournament& tournament, const VertexSet& component) {
  std::vector<Vertex> order;
  for (const VertexSet& layer :
       layers_from(tournament, least_beaten(tournament, component), component)) {
    const auto ranked = ranking(tournament, layer);
    if (!ranked) return {};
    order.insert(order.end(), ranked->begin(), ranked->end());
  }
  return order;
}

void subtract_triangles_lexicographically(const Digraph& ordered, LocalRatio& ratio,
                                          const Stop& stop) {
  const VertexSet& left = ratio.left();
  VertexSet later = ordered.vertices();
  for (Vertex a = 0; a < ordered.order(); ++a) {
    later.erase(a);
    if (a % 16 == 15) stop.throw_if_requested();
    const VertexSet winners = ordered.in(a)&later;
    const VertexSet losers = ordered.out(a) & later;
    for (Vertex b = left.first_from(a + 1); b < ordered.order() && left.contains(a);
         b = left.first_from(b + 1)) {
      const bool a_beats_b = losers.contains(b);
      const VertexSet& ends = a_beats_b ? winners : losers;
      const VertexSet& steps = a_beats_b ? ordered.out(b) : ordered.in(b);
      if (!ends.intersects(steps)) continue;
      for (const Vertex c : ends& steps& left) {
        if (c > b && left.contains(a) && left.contains(b)) ratio.subtract({a, b, c}, 1);
      }
    }
  }
}

bool add_component(const Tournament& tournament, const Weights& weights, const VertexSet& component,
                   Answer& answer, const Stop& stop) {
  const std::vector<Vertex> order = layered_order(tournament, component);
  if (order.empty()) return false;
  const Tournament ordered(tournament.induced(order));
  const Weights ordered_weights = induced_weights(weights, order);

  LocalRatio ratio(ordered_weights, ordered.vertices());
  subtract_triangles_lexicographically(ordered, ratio, stop);
  VertexSet cover = ratio.taken_set();
  put_back(ordered, ordered.vertices(), {ratio.taken().rbegin(), ratio.taken().rend()}, cover);
  if (weight_of(cover, ordered_weights) != ratio.value()) return false;

  for (const Vertex v : cover) answer.removed.insert(order[v]);
  for (Block triangle : ratio.packing()) {
    for (Vertex& v : triangle.vertices) v = order[v];
    answer.packing.push_back(std::move(triangle));
  }
  answer.lower_bound += ratio.value();
  return true;
}

}  // namespace

std::optional<Answer> cdz_optimal(const Tournament& tournament, const Weights& weights,
                                  const VertexSet& within, const Stop& stop) {
  Answer answer{VertexSet(tournament.order()), {}, 0};
  for (const VertexSet& component : cyclic_components(tournament, within)) {
    if (!add_component(tournament, weights, component, answer, stop)) return std::nullopt;
  }
  return answer;
}

Answer cdz_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop) {
  LocalRatio ratio(weights, tournament.vertices());
  // Proving that no T5 is left costs far more than trying to finish. Try after 1, 2, 4, ... copies.
  for (std::size_t batch = 1;; batch *= 2) {
    if (auto rest = cdz_optimal(tournament, ratio.residual(), ratio.left(), stop)) {
      rest->packing.insert(rest->packing.end(), ratio.packing().begin(), ratio.packing().end());
      return certified_answer(rest->removed | ratio.taken_set(), std::move(rest->packing));
    }
    for (std::size_t i = 0; i < batch; ++i) {
      stop.throw_if_requested();
      auto copy = find_t5(tournament, ratio.left(), stop);
      if (!copy && i == 0) throw std::logic_error("Cai-Deng-Zang failed on a T5-free tournament");
      if (!copy) break;
      ratio.subtract(std::move(*copy), 2);
    }
  }
}

}  // namespace tfvs::solver
