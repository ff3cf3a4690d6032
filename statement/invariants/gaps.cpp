// The greatest ratio of the lightest feedback vertex set to an LP's value, over all weightings.
//
// Scale the weights w so that each feedback vertex set weighs at least 1. Those w form a
// polyhedron, as do the LP's points x. The gap is 1 over the least w·x, and as that is linear in
// each of the two, it is reached at a vertex of each polyhedron.

#include <numeric>

#include "tfvs/statement/invariants/functions.hpp"
#include "tfvs/statement/invariants/polyhedron.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

std::vector<Inequality> triangle_rows(const SmallTournament& t) {
  std::vector<Inequality> rows;
  all_subsets(t.vertices(), 3, [&](Mask set) {
    if (!is_transitive(t, set)) rows.push_back({set, 1});
    return true;
  });
  return rows;
}

std::vector<Inequality> minimal_fvs_rows(const SmallTournament& t) {
  std::vector<Inequality> rows;
  for (Mask set = 0; set <= t.vertices(); ++set) {
    const Mask kept = t.vertices() & ~set;
    bool is_minimal = is_transitive(t, kept);
    for (const Vertex v : Members(set))
      is_minimal = is_minimal && !is_transitive(t, kept | only(v));
    if (is_minimal) rows.push_back({set, 1});
  }
  return rows;
}

Number gap(const SmallTournament& t, const std::vector<Inequality>& lp_rows, Workspace& work) {
  if (lp_rows.empty()) return 1;
  const std::vector<RationalPoint> points = polyhedron_vertices(t.order(), lp_rows, work.counter);
  // The worst ratio so far is above / below.
  std::int64_t above = 0;
  std::int64_t below = 1;
  RationalPoint worst;
  for (const RationalPoint& w : polyhedron_vertices(t.order(), minimal_fvs_rows(t), work.counter)) {
    work.counter.tick(10 * points.size());
    for (const RationalPoint& x : points) {
      const std::int64_t value = std::inner_product(w.numerators.begin(), w.numerators.end(),
                                                    x.numerators.begin(), std::int64_t{0});
      if (w.denominator * x.denominator * below <= above * value) continue;
      above = w.denominator * x.denominator;
      below = value;
      worst = w;
    }
  }
  if (work.witness != nullptr)
    work.witness->emplace_back(worst.numerators.begin(), worst.numerators.begin() + t.order());
  return Number(above) / below;
}

}  // namespace

Number triangle_gap(const SmallTournament& t, Workspace& work) {
  return gap(t, triangle_rows(t), work);
}

Number t7_gap(const SmallTournament& t, Workspace& work) {
  std::vector<Inequality> rows = triangle_rows(t);
  all_subsets(t.vertices(), 7, [&](Mask set) {
    if (!has_transitive(t.rows(), set, 5)) rows.push_back({set, 3});
    return true;
  });
  return gap(t, rows, work);
}

Invariant triangle_gap_row() {
  return computed_by<triangle_gap>(
      {.name = "triangle_gap",
       .meaning = "worst ratio of FVS to triangle_lp, over all weights",
       .cost = 3'000'000,
       .max_order = max_dimension,
       .hereditary = true,
       .witness = "weights",
       .witness_kind = WitnessKind::weights});
}

Invariant t7_gap_row() {
  return computed_by<t7_gap>({.name = "t7_gap",
                              .meaning = "the same for t7_lp",
                              .cost = 5'000'000,
                              .max_order = max_dimension,
                              .hereditary = true,
                              .witness = "weights",
                              .witness_kind = WitnessKind::weights});
}

}  // namespace tfvs::statement::invariants
