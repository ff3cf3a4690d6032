#include "tfvs/verify/certify/mutation.hpp"

#include <algorithm>

#include "tfvs/enumerate/arc_changes.hpp"
#include "tfvs/enumerate/family.hpp"
#include "tfvs/enumerate/generate.hpp"
#include "tfvs/enumerate/hard_members.hpp"

namespace tfvs::verify {
namespace {

using enumerate::with_arc_toggled;

// The greatest that the seeded weightings give, which is what solvers are told to expect.
constexpr Weight max_hunted_weight = Weight{1} << 40U;
// An instance takes far longer above this order, so the hunt neither starts nor grows beyond it.
constexpr std::size_t quick_order = 14;

Weight weight_below(Weight bound, Random& random) {
  return static_cast<Weight>(random.below(static_cast<std::uint64_t>(bound)));
}

// Bad ratios often need weights that nearly tie, or that are far apart.
void change_weight(Weights& weights, Random& random) {
  Weight& weight = weights[random.below(weights.size())];
  const Weight other = weights[random.below(weights.size())];
  const Weight sign = random.chance(0.5) ? 1 : -1;
  switch (random.below(8)) {
    case 0:
      weight = other + weight_below(3, random) - 1;
      break;
    case 1:
      weight = sign > 0 ? 2 * weight + 1 : weight / 2;
      break;
    case 2:
      weight = weight_below(Weight{2} << random.below(40), random);
      break;
    case 3:
      weight += sign * other;
      break;
    case 4:
      // The same instance at a finer scale, or a coarser one.
      for (Weight& each : weights)
        each = std::min(sign > 0 ? 4 * each : (each + 1) / 2, max_hunted_weight);
      break;
    case 5: {
      // All alike but for their last bits.
      const std::uint64_t bits = 1 + random.below(39);
      const Weight base = weight_below(Weight{1} << bits, random);
      const Weight spread = Weight{2} << random.below(1 + random.below(bits));
      for (Weight& each : weights) each = base + weight_below(spread, random);
      break;
    }
    default:
      weight += sign * (1 + (weight >> (1 + random.below(8))));
  }
  weight = std::clamp<Weight>(weight, 0, max_hunted_weight);
}

void change_arc(Digraph& digraph, DigraphClass kind, Random& random) {
  const Vertex u = random.below(digraph.order());
  const Vertex v = random.below(digraph.order());
  const bool is_open = !digraph.has_arc(u, v) && !digraph.has_arc(v, u);
  if (kind == DigraphClass::digraph ||
      (has_free_arcs(kind) && u != v && (has_two_cycles(kind) || !digraph.has_arc(v, u)))) {
    digraph = with_arc_toggled(digraph, u, v);
  } else if (!is_open) {
    digraph = with_arc_toggled(with_arc_toggled(digraph, u, v), v, u);
  }
}

// Deletes a vertex, or adds a twin of one. Either keeps a digraph in its class.
void change_order(WeightedDigraph& instance, const MutationRules& rules, Random& random) {
  const std::size_t order = instance.digraph.order();
  std::vector<Vertex> vertices = instance.digraph.vertices().members();
  const Vertex v = random.below(order);
  if (order < std::min(rules.max_order, quick_order) && random.chance(0.6)) {
    vertices.push_back(v);
  } else if (order > 1) {
    std::erase(vertices, v);
  }
  std::vector<VertexSet> rows(vertices.size(), VertexSet(vertices.size()));
  for (Vertex a = 0; a < rows.size(); ++a) {
    for (Vertex b = 0; b < rows.size(); ++b) {
      const bool joins_twins =
          rules.kind == DigraphClass::tournament && a < b && vertices[a] == vertices[b];
      if (joins_twins || instance.digraph.has_arc(vertices[a], vertices[b])) rows[a].insert(b);
    }
  }
  instance = {Digraph::with_short_cycles(std::move(rows)),
              induced_weights(instance.weights, vertices)};
}

}  // namespace

WeightedDigraph fresh_instance(const MutationRules& rules, Random& random) {
  const std::size_t most = std::min(rules.max_order, quick_order);
  const std::size_t order = most - random.below(std::max<std::size_t>(most, 4) - 3);
  const std::size_t shape = rules.is_t7_free ? 0 : random.below(enumerate::hard_shapes(rules.kind));
  const auto& weightings = enumerate::testing_weightings;
  const std::size_t weighting = random.below(weightings.size() + 1);
  return {enumerate::hard_member(rules.kind, order, shape, random),
          rules.changes_weights && weighting < weightings.size()
              ? random_weights(order, weightings[weighting], random)
              : unit_weights(order)};
}

WeightedDigraph mutated(const WeightedDigraph& instance, const MutationRules& rules,
                        Random& random) {
  WeightedDigraph next = instance;
  do {
    const double choice = random.fraction();
    if (choice < 0.08) {
      change_order(next, rules, random);
    } else if (choice < 0.12) {
      // Solvers break ties by the labels.
      next = next.induced(random.permutation(next.order()));
    } else if (choice < 0.4 || !rules.changes_weights) {
      change_arc(next.digraph, rules.kind, random);
    } else {
      change_weight(next.weights, random);
    }
  } while (random.chance(0.35));
  if (!rules.is_t7_free) return next;
  const SmallTournament t{Tournament(next.digraph)};
  return enumerate::Family::t7().find_copy(t, t.vertices()) ? instance : next;
}

}  // namespace tfvs::verify
