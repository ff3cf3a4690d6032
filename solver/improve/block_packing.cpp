// A lower bound by local ratio on larger blocks. Each block is grown greedily to hold many
// triangles and is then solved exactly. Every FVS of the whole restricts to an FVS of the block, so
// it takes at least the block's optimum.

#include "tfvs/solver/improve/block_packing.hpp"

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/exact/engine.hpp"

namespace tfvs::solver {
namespace {

// A vertex set that knows how many triangles each other vertex would add to it.
class GrowingBlock {
 public:
  GrowingBlock(const Digraph& digraph, const VertexSet& left, WorkCounter& counter)
      : digraph_(digraph), left_(left), counter_(counter), triangles_(digraph.order()) {}

  const std::vector<Vertex>& members() const { return members_; }

  void add(Vertex v) {
    counter_.tick((members_.size() + 4) * (40 + digraph_.order() / 2));
    for (const Vertex u : members_) {
      const auto [winner, loser] = digraph_.has_arc(u, v) ? std::pair(u, v) : std::pair(v, u);
      if (!digraph_.has_arc(winner, loser)) continue;
      for (const Vertex third : digraph_.out(loser) & digraph_.in(winner)&left_) {
        ++triangles_[third];
      }
    }
    members_.push_back(v);
  }

  /// Returns whether any vertex adds a triangle.
  bool add_best(const Weights& residual) {
    Vertex best = 0;
    double highest = 0;
    for (const Vertex v : left_ - VertexSet::of(digraph_.order(), members_)) {
      // Heavy vertices allow a large multiplier, and so few blocks.
      const double merit = triangles_[v] * static_cast<double>(residual[v]);
      if (merit > highest) {
        highest = merit;
        best = v;
      }
    }
    if (highest > 0) add(best);
    return highest > 0;
  }

 private:
  const Digraph& digraph_;
  const VertexSet& left_;
  WorkCounter& counter_;
  std::vector<Vertex> members_;
  std::vector<int> triangles_;
};

std::size_t needs_of(const Digraph& digraph, const std::vector<Vertex>& block,
                     WorkCounter& counter) {
  const Digraph part = digraph.induced(block);
  Answer answer{part.vertices(), {}, 0};
  russian_doll_search(part, unit_weights(block.size()), answer, counter);
  return answer.removed.size();
}

}  // namespace

void subtract_blocks(const Digraph& digraph, std::size_t block_size, LocalRatio& ratio,
                     WorkCounter& counter) {
  VertexSet on_cycles = ratio.left();
  for (const Vertex seed : by_balance(digraph, ratio.left())) {
    while (ratio.left().contains(seed)) {
      counter.tick(100 + digraph.order() * digraph.order() / 256);
      const std::vector<Vertex> cycle = shortest_cycle(digraph, seed, on_cycles &= ratio.left());
      if (cycle.empty()) break;
      if (cycle.size() > block_size) {
        ratio.subtract(cycle, 1);
        continue;
      }
      GrowingBlock block(digraph, ratio.left(), counter);
      for (const Vertex v : cycle) block.add(v);
      while (block.members().size() < block_size && block.add_best(ratio.residual())) {
      }
      const std::size_t needs = needs_of(digraph, block.members(), counter);
      // The cycle alone may prove a larger share of its weight.
      const bool pays = needs * cycle.size() > block.members().size();
      ratio.subtract(pays ? block.members() : cycle, pays ? needs : 1);
    }
    on_cycles.erase(seed);
  }
}

}  // namespace tfvs::solver
