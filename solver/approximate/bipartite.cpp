// The 2-approximation of van Zuylen (2011). A bipartite tournament with a
// cycle has a 4-cycle. In a solution x of the LP of those, the greatest values of each 4-cycle on
// the two sides sum to at least 1/2. So for any t, the vertices above t on the first side and from
// 1/2 - t on the second are an FVS. For a random t in [0, 1/2] that takes each vertex with
// probability at most 2x, so the best t costs at most twice the LP.

#include <algorithm>

#include "tfvs/solver/approximate/bipartite.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/solver/lp/four_cycles.hpp"

namespace tfvs::solver {
namespace {

VertexSet best_rounding(const ExactOptimum& lp, const VertexSet& first, const Weights& weights) {
  const auto rounded_at = [&](const mpz_class& t) {
    VertexSet taken(weights.size());
    for (Vertex v = 0; v < weights.size(); ++v) {
      const mpz_class& x = lp.numerators[v];
      if (first.contains(v) ? x > t : 2 * (x + t) >= lp.denominator) taken.insert(v);
    }
    return taken;
  };
  VertexSet best = rounded_at(0);
  for (const Vertex v : first) {
    if (2 * lp.numerators[v] >= lp.denominator) continue;
    VertexSet taken = rounded_at(lp.numerators[v]);
    if (weight_of(taken, weights) < weight_of(best, weights)) best = std::move(taken);
  }
  return best;
}

// The rounding often takes a whole side. The heaviest vertices come back first, if they close no
// cycle.
VertexSet without_needless(const Digraph& digraph, const Weights& weights, VertexSet taken,
                           const Stop& stop) {
  std::vector<Vertex> heaviest_first = taken.members();
  std::ranges::stable_sort(heaviest_first, std::greater(), [&](Vertex v) { return weights[v]; });
  for (const Vertex v : heaviest_first) {
    if (stop.requested()) break;
    taken.erase(v);
    if (!shortest_cycle(digraph, v, digraph.vertices() - taken).empty()) taken.insert(v);
  }
  return taken;
}

}  // namespace

void require_bipartite(const Digraph& digraph, const std::function<std::string(Vertex)>& name) {
  if (const auto reason = why_not_bipartite(digraph, name)) {
    throw InputError("bipartite needs a bipartite tournament, and here " + *reason +
                     "; use --algorithm auto");
  }
}

Answer bipartite_fvs(const Digraph& digraph, const Weights& weights, const Stop& stop) {
  const VertexSet first = first_side(digraph);
  try {
    ExactOptimum lp = solve_four_cycle_lp(digraph, first, weights, stop);
    return certified_answer(
        without_needless(digraph, weights, best_rounding(lp, first, weights), stop),
        std::move(lp.dual));
  } catch (const Stopped&) {
    const VertexSet second = digraph.vertices() - first;
    return {weight_of(first, weights) <= weight_of(second, weights) ? first : second, {}, 0};
  }
}

}  // namespace tfvs::solver
