#include "tfvs/enumerate/pair_walk.hpp"

#include <algorithm>

namespace tfvs::enumerate {

PairWalk PairWalk::anywhere(DigraphClass kind, std::size_t order, Random& random) {
  PairWalk walk(kind, {}, order, random);
  for (std::size_t steps = 0; steps < 4 * order * order; ++steps) walk.step();
  return walk;
}

PairWalk::PairWalk(DigraphClass kind, SmallDigraph start, std::size_t order, Random& random)
    : rules_(rules_of(kind)), random_(random) {
  while (start.order() > order)
    start = start.induced(start.vertices() & ~only(random.below(start.order())));
  rows_ = start.rows();
  order_ = std::max(start.order(), std::min<std::size_t>(order, 1));
  while (order_ < order) add_copy_of(random.below(order_));
}

void PairWalk::add_copy_of(Vertex v) {
  const Vertex copy = order_++;
  for (Vertex u = 0; u < copy; ++u) set_pair(u, copy, arcs_of_pair(u, v));
  if (rules_.open_pairs == OpenPairs::none) set_pair(v, copy, 1);
}

Mask PairWalk::arcs_of_pair(Vertex u, Vertex v) const {
  return ((rows_[u] >> v) & 1U) | ((rows_[v] >> u) & 1U) << 1U;
}

void PairWalk::set_pair(Vertex u, Vertex v, Mask arcs) {
  rows_[u] = (rows_[u] & ~only(v)) | (arcs & 1U) << v;
  rows_[v] = (rows_[v] & ~only(u)) | (arcs >> 1U) << u;
}

void PairWalk::step() {
  before_ = rows_;
  while (order_ >= 2) {
    const Vertex u = random_.below(order_);
    const Vertex v = (u + 1 + random_.below(order_ - 1)) % order_;
    const Mask arcs = arcs_of_pair(u, v);
    if (rules_.open_pairs == OpenPairs::within_sides && random_.below(order_) == 0) {
      // The vertex u changes sides: it loses its arcs, and gains one with each vertex of its old
      // side.
      for (const Vertex w : Members(lowest_bits<Mask>(order_) & ~only(u)))
        set_pair(u, w, arcs_of_pair(u, w) != 0 ? 0 : 1 + random_.below(2));
      return;
    }
    if (rules_.open_pairs == OpenPairs::within_sides && arcs == 0) continue;
    const Mask least = rules_.open_pairs == OpenPairs::any ? 0 : 1;
    const Mask choices = (rules_.has_two_cycles ? 4 : 3) - least;
    return set_pair(u, v, least + (arcs - least + 1 + random_.below(choices - 1)) % choices);
  }
}

}  // namespace tfvs::enumerate
