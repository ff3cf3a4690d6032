// Makes an FVS inclusion-minimal. A vertex that closes a cycle when it is tried still does so after
// more vertices have returned, so one pass is enough.

#include "tfvs/solver/approximate/minimal.hpp"

#include <algorithm>

#include "tfvs/core/bits.hpp"
#include "tfvs/solver/approximate/chain.hpp"

namespace tfvs::solver {
namespace {

// A search that reads only the non-empty words of each row, and so is quick on a sparse list of
// matches and on a nearly complete digraph alike.
class CycleProbe {
 public:
  explicit CycleProbe(const Digraph& digraph) : digraph_(digraph), used_words_(digraph.order()) {
    for (Vertex v = 0; v < digraph.order(); ++v) {
      const auto row = digraph.out(v).words();
      for (std::uint32_t i = 0; i < row.size(); ++i) {
        if (row[i] != 0) used_words_[v].push_back(i);
      }
    }
  }

  // Whether a path leads from `v` through `unseen` and back.
  bool returns_to(Vertex v, VertexSet unseen) {
    const VertexSet& ends = digraph_.in(v);
    if (ends.contains(v)) return true;
    if (!ends.intersects(unseen)) return false;
    queue_.assign(1, v);
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      const Vertex u = queue_[next];
      for (const std::size_t i : used_words_[u]) {
        const VertexSet::Word reached = digraph_.out(u).words()[i] & unseen.words()[i];
        if ((reached & ends.words()[i]) != 0) return true;
        unseen.words()[i] &= ~reached;
        for (const std::size_t bit : Members(reached))
          queue_.push_back(i * VertexSet::word_bits + bit);
      }
    }
    return false;
  }

 private:
  const Digraph& digraph_;
  std::vector<std::vector<std::uint32_t>> used_words_;
  std::vector<Vertex> queue_;
};

}  // namespace

void make_minimal(const Digraph& digraph, const Weights& weights, VertexSet& removed,
                  const Stop& stop) {
  std::vector<Vertex> order = removed.members();
  std::ranges::stable_sort(order, [&](Vertex u, Vertex v) { return weights[u] > weights[v]; });
  if (digraph.is_tournament()) return put_back(digraph, digraph.vertices(), order, removed, stop);
  CycleProbe probe(digraph);
  for (auto v = order.begin(); v != order.end() && !stop.requested(); ++v) {
    if (!probe.returns_to(*v, digraph.vertices() - removed)) removed.erase(*v);
  }
}

}  // namespace tfvs::solver
