// A kernel of O(k²) vertices, after Dom et al. (2010). An FVS of a tournament is a set that meets
// all triangles, so a kernel for hitting sets serves if it only deletes vertices, as Abu-Khzam's
// does.
//
// Take arc-disjoint triangles until no more fit. A vertex in over k of them is forced. Otherwise k
// vertices meet at most k² of them, which have at most 2k² + k vertices and 3k² arcs. Any other
// vertex is in a triangle only with one of those arcs. Of these vertices, a maximum matching with
// the arcs picks those that stay. The unmatched ones and all that alternating paths reach from them
// form a crown: removing an end of each arc there is no worse than removing the vertex matched to
// it.

#include "tfvs/solver/vertex_kernel.hpp"

#include <algorithm>

#include "tfvs/core/structure.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/approximate/triangle.hpp"

namespace tfvs::solver {
namespace {

using Arc = std::pair<Vertex, Vertex>;

// The arcs of a maximal set of arc-disjoint triangles in `within`. Every triangle meets `hitting`.
std::vector<Arc> arcs_of_disjoint_triangles(const Tournament& tournament, const VertexSet& within,
                                            const VertexSet& hitting, WorkCounter& counter) {
  std::vector<VertexSet> unused;
  for (Vertex v = 0; v < tournament.order(); ++v) unused.push_back(tournament.out(v) & within);
  std::vector<Arc> arcs;
  for (const Vertex a : hitting& within) {
    VertexSet closing = tournament.in(a)&within;
    for (const Vertex c : tournament.in(a)&within) {
      if (!unused[c].contains(a)) closing.erase(c);
    }
    for (const Vertex b : VertexSet(unused[a])) {
      counter.tick(tournament.order() / 64);
      const Vertex c = unused[b].first_common(closing);
      if (c == tournament.order()) continue;
      closing.erase(c);
      for (const Arc& arc : {Arc{a, b}, Arc{b, c}, Arc{c, a}}) {
        unused[arc.first].erase(arc.second);
        arcs.push_back(arc);
      }
    }
  }
  return arcs;
}

// Matches arcs with vertices that close a triangle with them, by augmenting paths.
class ClosingMatching {
 public:
  ClosingMatching(const Tournament& tournament, const VertexSet& pool, WorkCounter& counter)
      : tournament_(tournament),
        pool_(pool),
        free_(pool),
        unseen_(pool),
        counter_(counter),
        arc_of_(tournament.order()) {}

  void add(const Arc& arc) {
    if (augment(arc)) unseen_ = pool_;
  }
  VertexSet matched() const { return pool_ - free_; }

 private:
  bool augment(const Arc& arc) {
    counter_.tick(tournament_.order() / 16);
    const VertexSet closing = tournament_.out(arc.second) & tournament_.in(arc.first);
    Vertex v = closing.first_common(free_);
    while (v == tournament_.order()) {
      const Vertex taken = closing.first_common(unseen_);
      if (taken == tournament_.order()) return false;
      unseen_.erase(taken);
      if (augment(Arc(arc_of_[taken]))) v = taken;
    }
    free_.erase(v);
    arc_of_[v] = arc;
    return true;
  }

  const Tournament& tournament_;
  VertexSet pool_;
  VertexSet free_;
  VertexSet unseen_;
  WorkCounter& counter_;
  std::vector<Arc> arc_of_;
};

}  // namespace

std::optional<VertexKernel> vertex_kernel(const Tournament& tournament, std::size_t budget,
                                          const Stop& stop) {
  const std::size_t n = tournament.order();
  const Answer rough = triangle_fvs(tournament, unit_weights(n), stop);
  stop.throw_if_requested();
  if (static_cast<std::size_t>(rough.lower_bound) > budget) return std::nullopt;
  WorkCounter counter(stop);
  for (VertexKernel kernel{tournament.vertices(), VertexSet(n), budget};;) {
    const std::vector<Arc> arcs =
        arcs_of_disjoint_triangles(tournament, kernel.kept, rough.removed, counter);
    std::vector<std::size_t> triangles_at(n);
    VertexSet packed(n);
    VertexSet forced(n);
    for (const auto& [v, next] : arcs) {
      packed.insert(v);
      if (++triangles_at[v] > kernel.budget) forced.insert(v);
    }
    if (forced.size() > kernel.budget) return std::nullopt;
    if (!forced.empty()) {
      kernel = {kernel.kept - forced, kernel.forced | forced, kernel.budget - forced.size()};
      continue;
    }
    if (const std::size_t k = std::min(kernel.budget, n);
        arcs.size() > 3 * k * k || packed.size() > 2 * k * k + k)
      return std::nullopt;
    ClosingMatching matching(tournament, kernel.kept - packed, counter);
    for (const Arc& arc : arcs) matching.add(arc);
    kernel.kept = on_cycles(tournament, packed | matching.matched());
    return kernel;
  }
}

}  // namespace tfvs::solver
