// The optimum by plain SAT, which shares no method with the solvers. Each cycle is a clause, and
// each FVS that CaDiCaL finds lowers a limit on the weight. When the formula becomes unsatisfiable,
// the last set is optimal.

#include "tfvs/verify/judge/oracle.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>

#include "tfvs/sat/sat_solver.hpp"
#include "tfvs/verify/judge/cycles.hpp"

namespace tfvs::judge {
namespace {

int is_removed(Vertex v) {
  return static_cast<int>(v) + 1;
}

// "The removed vertices weigh at most so much", as a reduced decision diagram (Abío et al. 2012).
// A node stands for a whole interval of budgets, so the size of the weights does not matter.
class WeightLimit {
 public:
  WeightLimit(sat::SatSolver& solver, const Weights& weights)
      : solver_(solver),
        weights_(weights),
        heaviest_first_(weights.size()),
        weight_from_(weights.size() + 1),
        nodes_(weights.size()),
        truth_(is_removed(weights.size())),
        last_variable_(truth_) {
    std::iota(heaviest_first_.begin(), heaviest_first_.end(), 0);
    std::stable_sort(heaviest_first_.begin(), heaviest_first_.end(),
                     [&](Vertex u, Vertex v) { return weights[u] > weights[v]; });
    for (std::size_t i = weights.size(); i-- > 0;) {
      weight_from_[i] = weight_from_[i + 1] + weights[heaviest_first_[i]];
    }
    solver_.add({truth_});
  }

  void impose(Weight budget) { solver_.add({node(0, budget).literal}); }

 private:
  // The literal implies that the vertices from some level on fit any budget in [least, most].
  struct Node {
    int literal;
    Weight least;
    Weight most;
  };

  Node node(std::size_t level, Weight budget) {
    if (budget < 0) return {-truth_, -max_total_weight, -1};
    if (budget >= weight_from_[level]) return {truth_, weight_from_[level], max_total_weight};
    const auto known = nodes_[level].lower_bound(budget);
    if (known != nodes_[level].end() && known->second.least <= budget) return known->second;

    const Vertex v = heaviest_first_[level];
    const Node kept = node(level + 1, budget);
    const Node removed = node(level + 1, budget - weights_[v]);
    const Node made{++last_variable_, std::max(kept.least, removed.least + weights_[v]),
                    std::min(kept.most, removed.most + weights_[v])};
    solver_.add({-made.literal, kept.literal});
    solver_.add({-made.literal, -is_removed(v), removed.literal});
    nodes_[level].emplace(made.most, made);
    return made;
  }

  sat::SatSolver& solver_;
  const Weights& weights_;
  std::vector<Vertex> heaviest_first_;
  Weights weight_from_;
  std::vector<std::map<Weight, Node>> nodes_;
  int truth_;
  int last_variable_;
};

void require_triangles_hit(const Digraph& digraph, sat::SatSolver& solver) {
  for (Vertex a = 0; a < digraph.order(); ++a) {
    for (Vertex b = a + 1; b < digraph.order(); ++b) {
      if (!digraph.has_arc(a, b)) continue;
      for (Vertex c = a + 1; c < digraph.order(); ++c) {
        if (digraph.has_arc(b, c) && digraph.has_arc(c, a)) {
          solver.add({is_removed(a), is_removed(b), is_removed(c)});
        }
      }
    }
  }
}

}  // namespace

Weight oracle_optimum(const Digraph& digraph, const Weights& weights, const Stop& stop) {
  require_valid(weights, digraph.order());
  sat::SatSolver solver(stop);
  require_triangles_hit(digraph, solver);
  WeightLimit limit(solver, weights);
  Weight best = weight_of(digraph.vertices(), weights);
  while (solver.satisfiable()) {
    VertexSet removed(digraph.order());
    for (Vertex v = 0; v < digraph.order(); ++v) {
      if (solver.is_true(is_removed(v))) removed.insert(v);
    }
    // Longer cycles, which open pairs allow, are added as models leave them.
    sat::Clause hit_cycle;
    for (const Vertex v : find_cycle(digraph, digraph.vertices() - removed)) {
      hit_cycle.push_back(is_removed(v));
    }
    if (hit_cycle.empty()) {
      best = weight_of(removed, weights);
      limit.impose(best - 1);
    } else {
      solver.add(hit_cycle);
    }
  }
  return best;
}

}  // namespace tfvs::judge
