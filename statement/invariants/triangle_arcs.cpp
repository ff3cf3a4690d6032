// Covering triangles by arcs, and packing them with no arc in common. A greedy answer to each
// bounds the search for the other, and where packing takes long the LP bounds it too.

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/fractional_cover.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

constexpr std::size_t max_order_for_triangle_arcs = 14;

// A set of triangles, or of arcs. 14 vertices have at most 112 of one and 91 of the other.
using ArcSet = __uint128_t;
constexpr std::size_t capacity = 128;
static_assert(max_order_for_triangle_arcs <= 14);

ArcSet just(std::size_t member) {
  return ArcSet{1} << member;
}

std::size_t count(ArcSet set) {
  return size_of(static_cast<std::uint64_t>(set)) + size_of(static_cast<std::uint64_t>(set >> 64U));
}

std::size_t first(ArcSet set) {
  const auto low = static_cast<std::uint64_t>(set);
  return low != 0 ? lowest(low) : 64 + lowest(static_cast<std::uint64_t>(set >> 64U));
}

class Triangles {
 public:
  Triangles(const SmallTournament& t, WorkCounter& counter) : counter_(counter) {
    std::array<std::array<std::size_t, max_order_for_triangle_arcs>, max_order_for_triangle_arcs>
        arc;
    for (Vertex u = 0; u < t.order(); ++u) {
      for (const Vertex v : Members(t.out(u))) {
        ends[arc[u][v] = arc_count_++] = {u, v};
      }
    }
    for (Vertex a = 0; a < t.order(); ++a) {
      const Mask later = ~lowest_bits<Mask>(a);
      for (const Vertex b : Members(t.out(a) & later)) {
        for (const Vertex c : Members(t.out(b) & t.in(a)&later)) {
          const std::size_t triangle = count(all);
          all |= just(triangle);
          arcs[triangle] = {arc[a][b], arc[b][c], arc[c][a]};
          for (const std::size_t side : arcs[triangle]) through_[side] |= just(triangle);
        }
      }
    }
  }

  /// Whether `budget` arcs, none of them `barred`, meet all of `rest`. They are left in `chosen`.
  [[gnu::noinline]] bool covers(ArcSet rest, std::size_t budget, ArcSet barred) {
    return rest == 0 ||
           with_best_instructions([&] { return branches_to_cover(rest, budget, barred); });
  }

  /// Whether `rest` holds `wanted` triangles with no arc in common. They are left in `chosen`.
  [[gnu::noinline]] bool packs(ArcSet rest, std::size_t wanted) {
    return wanted == 0 || with_best_instructions([&] { return branches_to_pack(rest, wanted); });
  }

  ArcSet all = 0;
  std::array<std::array<std::size_t, 3>, capacity> arcs;
  std::array<std::array<Vertex, 2>, capacity> ends;
  std::array<std::size_t, capacity> chosen;

 private:
  ArcSet meeting(std::size_t triangle, ArcSet barred = 0) const {
    ArcSet met = just(triangle);
    for (const std::size_t side : arcs[triangle]) {
      if ((barred & just(side)) == 0) met |= through_[side];
    }
    return met;
  }

  // The triangle that meets the fewest others in arcs that are not barred.
  std::size_t loneliest(ArcSet rest, ArcSet barred = 0) const {
    std::size_t best = SIZE_MAX;
    for (ArcSet left = rest; left != 0; left &= left - 1) {
      best = std::min(best, count(meeting(first(left), barred) & rest) * capacity + first(left));
    }
    return best % capacity;
  }

  std::array<std::size_t, 3> busiest_first(std::size_t triangle, ArcSet rest) const {
    std::array<std::size_t, 3> sides = arcs[triangle];
    std::ranges::sort(sides, std::greater(),
                      [&](std::size_t side) { return count(through_[side] & rest); });
    return sides;
  }

  bool branches_to_cover(ArcSet rest, std::size_t budget, ArcSet barred) {
    counter_.tick(500);
    const std::size_t triangle = loneliest(rest, barred);
    std::size_t needed = 1;
    for (ArcSet left = rest & ~meeting(triangle, barred); left != 0 && needed <= budget; ++needed) {
      left &= ~meeting(loneliest(left, barred), barred);
    }
    if (needed > budget) return false;
    ArcSet tried = 0;
    for (const std::size_t side : busiest_first(triangle, rest)) {
      const ArcSet met = through_[side] & rest;
      // An arc that meets this triangle alone does no better than one that was tried.
      if ((barred & just(side)) != 0 || (tried != 0 && met == just(triangle))) continue;
      chosen[budget - 1] = side;
      if (covers(rest & ~met, budget - 1, barred | tried)) return true;
      tried |= just(side);
    }
    return false;
  }

  bool branches_to_pack(ArcSet rest, std::size_t wanted) {
    counter_.tick(500);
    const std::size_t start = ++steps_;
    if (room_at_vertices(rest) < 3 * wanted || is_ruled_out(rest, wanted)) return false;
    std::size_t cover = 0;
    for (ArcSet left = rest; left != 0 && cover < wanted; ++cover) {
      left &= ~through_[busiest_first(loneliest(left), left)[0]];
    }
    if (cover < wanted) return false;
    const std::size_t known_covers = covers_.size();
    bool does = false;
    // Some largest packing holds this triangle or one that meets it.
    for (ArcSet options = meeting(loneliest(rest)) & rest; options != 0 && !does;
         options &= options - 1) {
      if (covers_.size() == known_covers && steps_ - start > steps_before_a_bound) add_cover(rest);
      chosen[wanted - 1] = first(options);
      does = packs(rest & ~meeting(first(options)), wanted - 1);
      rest &= ~just(first(options));
    }
    covers_.erase(covers_.begin() + static_cast<long>(known_covers), covers_.end());
    return does;
  }

  // A triangle takes one arc into each of its corners, and one out of it.
  std::size_t room_at_vertices(ArcSet rest) const {
    std::array<std::array<std::size_t, 2>, max_order_for_triangle_arcs> live{};
    for (std::size_t side = 0; side < arc_count_; ++side) {
      if ((through_[side] & rest) == 0) continue;
      ++live[ends[side][0]][0];
      ++live[ends[side][1]][1];
    }
    std::size_t room = 0;
    for (const auto [out, in] : live) room += std::min(out, in);
    return room;
  }

  [[gnu::noinline]] void add_cover(ArcSet rest) {
    std::vector<FractionalCover::Triple> triangles;
    for (; rest != 0; rest &= rest - 1) triangles.push_back(arcs[first(rest)]);
    covers_.emplace_back(arc_count_, triangles, counter_.stop());
  }

  bool is_ruled_out(ArcSet rest, std::size_t wanted) const {
    return std::ranges::any_of(covers_, [&](const FractionalCover& cover) {
      std::uint64_t weight = 0;
      for (std::size_t side = 0; side < arc_count_; ++side)
        weight += (through_[side] & rest) != 0 ? cover[side] : 0;
      return weight < wanted * FractionalCover::unit;
    });
  }

  WorkCounter& counter_;
  std::size_t arc_count_ = 0;
  std::array<ArcSet, capacity> through_{};
  // Each covers a set of triangles that holds the present one.
  std::vector<FractionalCover> covers_;
  std::size_t steps_ = 0;
};

Number triangle_arc_cover(const SmallTournament& t, Workspace& work) {
  Triangles triangles(t, work.counter);
  std::size_t size = 0;
  while (!triangles.covers(triangles.all, size, 0)) ++size;
  for (std::size_t i = 0; i < size && work.witness != nullptr; ++i) {
    const auto [from, to] = triangles.ends[triangles.chosen[i]];
    work.witness->push_back({from, to});
  }
  return size;
}

Number triangle_arc_packing(const SmallTournament& t, Workspace& work) {
  Triangles triangles(t, work.counter);
  std::size_t size = t.order() * (t.order() - 1) / 6;
  while (!triangles.packs(triangles.all, size)) --size;
  for (std::size_t i = 0; i < size && work.witness != nullptr; ++i) {
    std::vector<Vertex>& corners = work.witness->emplace_back();
    for (const std::size_t side : triangles.arcs[triangles.chosen[i]]) {
      corners.push_back(triangles.ends[side][0]);
    }
  }
  return size;
}

}  // namespace

Invariant triangle_arc_cover_row() {
  return computed_by<triangle_arc_cover>(
      {.name = "triangle_arc_cover",
       .meaning = "fewest arcs that meet every directed triangle",
       .cost = 20'000,
       .max_order = max_order_for_triangle_arcs,
       .hereditary = true,
       .witness = "arcs",
       .witness_kind = WitnessKind::sequences,
       .most_after = by_half_the_new_arcs});
}

Invariant triangle_arc_packing_row() {
  return computed_by<triangle_arc_packing>({.name = "triangle_arc_packing",
                                            .meaning = "most arc-disjoint directed triangles",
                                            .cost = 20'000,
                                            .max_order = max_order_for_triangle_arcs,
                                            .hereditary = true,
                                            .witness = "triangles",
                                            .most_after = by_half_the_new_arcs});
}

}  // namespace tfvs::statement::invariants
