// The backward arcs at a vertex depend only on the set of those before it. So a search for an order
// needs to try each such set once, and a set that has failed also fails under any smaller limit.

#include <algorithm>
#include <optional>

#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

class NarrowOrder {
 public:
  NarrowOrder(const SmallTournament& t, WorkCounter& counter)
      : t_(t), counter_(counter), has_failed_(only(t.order())) {}

  /// The width of an order that goes on from `before`, with each degree below `limit`.
  std::optional<std::size_t> continued(Mask before, std::size_t limit) {
    if (before == t_.vertices()) return 0;
    counter_.tick(50);
    for (const Vertex v : Members(t_.vertices() & ~before)) {
      const std::size_t degree = size_of((t_.out(v) & before) | (t_.in(v) & ~before));
      if (degree >= limit || has_failed_[before | only(v)]) continue;
      if (const auto rest = continued(before | only(v), limit)) {
        found[size_of(before)] = v;
        return std::max(degree, *rest);
      }
    }
    has_failed_[before] = true;
    return std::nullopt;
  }

  /// The last order that was found.
  std::vector<Vertex> found = std::vector<Vertex>(SmallTournament::max_order);

 private:
  const SmallTournament& t_;
  WorkCounter& counter_;
  std::vector<bool> has_failed_;
};

Number degreewidth(const SmallTournament& t, Workspace& work) {
  NarrowOrder search(t, work.counter);
  std::size_t width = t.order();
  while (width > 0) {
    const std::optional<std::size_t> narrower = search.continued(0, width);
    if (!narrower) break;
    width = *narrower;
  }
  search.found.resize(t.order());
  if (work.witness != nullptr) work.witness->push_back(search.found);
  return width;
}

}  // namespace

Invariant degreewidth_row() {
  return computed_by<degreewidth>({.name = "degreewidth",
                                   .meaning = "least maximum degree of an order's backward arcs",
                                   .cost = 2'000,
                                   .max_order = 28,
                                   .quick_order = 20,
                                   .hereditary = true,
                                   .witness = "order",
                                   .witness_kind = WitnessKind::sequences});
}

}  // namespace tfvs::statement::invariants
