// Searches for copies of T5 and T7. Every T5 is a triangle and two more vertices, so the search for
// T5 sorts the other vertices by their arcs to each triangle and looks for one arc between two
// fitting kinds. The search for T7 grows sets that have no transitive five.

#include "tfvs/solver/approximate/copies.hpp"

#include <array>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {
namespace {

// Any vertex outside a triangle is of one of eight kinds: the mask of the corners that it beats.
constexpr Mask kinds = 8;

// Entry k is the set of kinds j such that the triangle and an arc from kind k to kind j form a T5.
std::array<Mask, kinds> partner_kinds() {
  const SmallTournament triangle = SmallTournament().extended(0).extended(0).extended(only(0));
  std::array<Mask, kinds> partners{};
  for (Mask tail = 0; tail < kinds; ++tail) {
    for (Mask head = 0; head < kinds; ++head) {
      const SmallTournament five = triangle.extended(tail).extended(head);
      if (!has_transitive(five.rows(), five.vertices(), 4)) partners[tail] |= only(head);
    }
  }
  return partners;
}

std::optional<std::vector<Vertex>> extend_to_t5(const Tournament& tournament,
                                                const VertexSet& within,
                                                const std::array<Vertex, 3>& triangle) {
  static const std::array<Mask, kinds> partners = partner_kinds();
  std::array<VertexSet, kinds> of_kind;
  for (Mask kind = 0; kind < kinds; ++kind) {
    of_kind[kind] = within;
    for (std::size_t i = 0; i < triangle.size(); ++i) {
      of_kind[kind] &=
          (kind & only(i)) != 0 ? tournament.in(triangle[i]) : tournament.out(triangle[i]);
    }
  }
  for (Mask kind = 0; kind < kinds; ++kind) {
    VertexSet heads(tournament.order());
    for (const std::size_t partner : Members(partners[kind])) heads |= of_kind[partner];
    for (const Vertex tail : of_kind[kind]) {
      if (const Vertex head = tournament.out(tail).first_common(heads);
          head != tournament.order()) {
        return std::vector{triangle[0], triangle[1], triangle[2], tail, head};
      }
    }
  }
  return std::nullopt;
}

Mask grow_t7(const SmallTournament& t, Mask chosen, Vertex from) {
  if (has_transitive(t.rows(), chosen, 5)) return 0;
  if (size_of(chosen) == 7) return chosen;
  for (Vertex v = from; v + 7 - size_of(chosen) <= t.order(); ++v) {
    if (const Mask copy = grow_t7(t, chosen | only(v), v + 1)) return copy;
  }
  return 0;
}

}  // namespace

std::optional<std::vector<Vertex>> find_t5(const Tournament& tournament, const VertexSet& within,
                                           const Stop& stop) {
  WorkCounter counter(stop);
  VertexSet rest = within;
  for (const Vertex a : within) {
    // Each vertex of a T5 is in one of its triangles, so no later copy holds an earlier a.
    const VertexSet winners = tournament.in(a)&rest;
    for (const Vertex b : tournament.out(a) & rest) {
      counter.tick(winners.words().size());
      if (!tournament.out(b).intersects(winners)) continue;
      for (const Vertex c : tournament.out(b) & winners) {
        counter.tick(10 * tournament.order());
        if (auto copy = extend_to_t5(tournament, rest, {a, b, c})) return copy;
      }
    }
    rest.erase(a);
  }
  return std::nullopt;
}

std::optional<std::vector<Vertex>> find_t7_among(const Tournament& tournament,
                                                 const std::vector<Vertex>& few) {
  const auto small = SmallTournament::from(
      few.size(), [&](Vertex u, Vertex v) { return tournament.has_arc(few[u], few[v]); });
  std::vector<Vertex> copy;
  for (const Vertex v : Members(grow_t7(small, 0, 0))) copy.push_back(few[v]);
  if (copy.empty()) return std::nullopt;
  return copy;
}

}  // namespace tfvs::solver
