#include "tfvs/verify/judge/fvs_formula.hpp"

#include <algorithm>
#include <numeric>

#include "tfvs/verify/judge/cycles.hpp"

namespace tfvs::judge {
namespace {

int is_removed(Vertex v) {
  return static_cast<int>(v) + 1;
}

// A short cycle makes a stronger clause. This is the shortest that one chord cuts off.
std::vector<Vertex> cut_short(const Digraph& digraph, const std::vector<Vertex>& cycle) {
  const std::size_t size = cycle.size();
  for (std::size_t length = 1; length < size; ++length) {
    for (std::size_t first = 0; first < size; ++first) {
      if (!digraph.has_arc(cycle[(first + length - 1) % size], cycle[first])) continue;
      std::vector<Vertex> part;
      for (std::size_t i = 0; i < length; ++i) part.push_back(cycle[(first + i) % size]);
      return part;
    }
  }
  return cycle;
}

}  // namespace

FvsFormula::FvsFormula(const Digraph& digraph, AddClause add)
    : digraph_(digraph),
      add_(std::move(add)),
      truth_(is_removed(digraph.order())),
      last_variable_(truth_) {
  add_({truth_});
  add_triangles();
}

void FvsFormula::set_weights(const Weights& weights) {
  require_valid(weights, digraph_.order());
  weights_ = weights;
  heaviest_first_.resize(weights.size());
  weight_from_.assign(weights.size() + 1, 0);
  nodes_.assign(weights.size(), {});
  std::iota(heaviest_first_.begin(), heaviest_first_.end(), 0);
  std::ranges::stable_sort(heaviest_first_,
                           [&](Vertex u, Vertex v) { return weights[u] > weights[v]; });
  for (std::size_t i = weights.size(); i-- > 0;)
    weight_from_[i] = weight_from_[i + 1] + weights[heaviest_first_[i]];
}

void FvsFormula::add_triangles() {
  for (Vertex a = 0; a < digraph_.order(); ++a) {
    for (Vertex b = a + 1; b < digraph_.order(); ++b) {
      if (!digraph_.has_arc(a, b)) continue;
      for (Vertex c = a + 1; c < digraph_.order(); ++c) {
        if (digraph_.has_arc(b, c) && digraph_.has_arc(c, a))
          add_({is_removed(a), is_removed(b), is_removed(c)});
      }
    }
  }
}

std::optional<Weight> FvsFormula::take_model(sat::SatSolver& solver) {
  VertexSet kept = digraph_.vertices();
  Weight weight = 0;
  for (Vertex v = 0; v < digraph_.order(); ++v) {
    if (!solver.is_true(is_removed(v))) continue;
    kept.erase(v);
    weight += weights_[v];
  }
  sat::Clause hit_cycle;
  for (const Vertex v : cut_short(digraph_, find_cycle(digraph_, kept)))
    hit_cycle.push_back(is_removed(v));
  if (hit_cycle.empty()) return weight;
  add_(hit_cycle);
  return std::nullopt;
}

// The limit on the weight is a reduced decision diagram (Abío et al. 2012). A node stands for a
// whole interval of budgets, so the size of the weights does not matter.
FvsFormula::Node FvsFormula::node(std::size_t level, Weight budget) {
  if (budget < 0) return {-truth_, -max_total_weight, -1};
  if (budget >= weight_from_[level]) return {truth_, weight_from_[level], max_total_weight};
  const auto known = nodes_[level].lower_bound(budget);
  if (known != nodes_[level].end() && known->second.least <= budget) return known->second;

  const Vertex v = heaviest_first_[level];
  const Node kept = node(level + 1, budget);
  const Node removed = node(level + 1, budget - weights_[v]);
  // Where the vertex makes no difference, the node below serves.
  const bool is_same = kept.literal == removed.literal;
  const Node made{is_same ? kept.literal : ++last_variable_,
                  std::max(kept.least, removed.least + weights_[v]),
                  std::min(kept.most, removed.most + weights_[v])};
  if (!is_same && kept.literal != truth_) add_({-made.literal, kept.literal});
  if (!is_same) add_({-made.literal, -is_removed(v), removed.literal});
  nodes_[level].emplace(made.most, made);
  return made;
}

}  // namespace tfvs::judge
