#include "tfvs/report/pictures/backward_arcs.hpp"

#include <algorithm>

#include "tfvs/core/random.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::report {
namespace {

// On 64 vertices, this many tries take a few hundredths of a second.
constexpr std::size_t tries_at_an_order = 500;
constexpr std::size_t vertices_moved_in_a_try = 4;

std::vector<Vertex> best_order(const SmallDigraph& digraph) {
  const Stop never;
  statement::Workspace work(never);
  statement::VertexLists witness;
  work.witness = &witness;
  statement::invariant_named("fas")->value_on(digraph, work);
  return witness.at(0);
}

void move_vertex(std::vector<Vertex>& order, std::size_t from, std::size_t to) {
  const Vertex moved = order[from];
  order.erase(order.begin() + static_cast<std::ptrdiff_t>(from));
  order.insert(order.begin() + static_cast<std::ptrdiff_t>(to), moved);
}

// Moves the vertex at `from` to where it has the fewest backward arcs. Returns whether that helped.
bool move_to_best_place(const SmallDigraph& digraph, std::vector<Vertex>& order, std::size_t from) {
  const Vertex v = order[from];
  const auto lead_over = [&](Vertex u) {
    return int{digraph.has_arc(v, u)} - int{digraph.has_arc(u, v)};
  };
  std::pair<int, std::size_t> best{0, from};
  int change = 0;
  for (std::size_t to = from; to-- > 0;)
    best = std::min(best, {change -= lead_over(order[to]), to});
  change = 0;
  for (std::size_t to = from + 1; to < order.size(); ++to)
    best = std::min(best, {change += lead_over(order[to]), to});
  if (best.first < 0) move_vertex(order, from, best.second);
  return best.first < 0;
}

// Returns the number of backward arcs once no move of a single vertex lowers it.
std::size_t improve_order(const SmallDigraph& digraph, std::vector<Vertex>& order) {
  for (bool has_moved = true; std::exchange(has_moved, false);) {
    for (std::size_t from = 0; from < order.size(); ++from)
      has_moved |= move_to_best_place(digraph, order, from);
  }
  std::size_t backward = 0;
  Mask earlier = 0;
  for (const Vertex v : order) backward += size_of(digraph.out(v) & (earlier |= only(v)));
  return backward;
}

// Iterated local search: each try disturbs the best order so far, and then improves it again.
std::vector<Vertex> good_order(const SmallDigraph& digraph) {
  Random random(0);
  std::vector<Vertex> best = random.permutation(digraph.order());
  std::ranges::stable_sort(best, std::greater(), [&](Vertex v) { return size_of(digraph.out(v)); });
  std::size_t fewest = improve_order(digraph, best);
  for (std::size_t attempt = 0; attempt < tries_at_an_order; ++attempt) {
    std::vector<Vertex> order = best;
    for (std::size_t moved = 0; moved < vertices_moved_in_a_try; ++moved) {
      const std::size_t from = random.below(digraph.order());
      move_vertex(order, from, random.below(digraph.order()));
    }
    const std::size_t backward = improve_order(digraph, order);
    if (backward > fewest) continue;
    fewest = backward;
    best = std::move(order);
  }
  return best;
}

}  // namespace

std::vector<Vertex> order_with_few_backward_arcs(const SmallDigraph& digraph, Mask set) {
  const SmallDigraph part = digraph.induced(set);
  std::vector<Vertex> order =
      part.order() <= most_vertices_ordered_exactly ? best_order(part) : good_order(part);
  for (Vertex& v : order) v = lowest(in_labels_of(set, only(v)));
  return order;
}

std::vector<std::pair<std::size_t, std::size_t>> backward_arcs(const SmallDigraph& digraph,
                                                               const std::vector<Vertex>& order) {
  std::vector<std::pair<std::size_t, std::size_t>> arcs;
  for (std::size_t span = order.size(); span > 0; --span) {
    for (std::size_t head = 0; head + span < order.size(); ++head) {
      if (digraph.has_arc(order[head + span], order[head])) arcs.emplace_back(head + span, head);
    }
  }
  return arcs;
}

}  // namespace tfvs::report
