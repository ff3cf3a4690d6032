#include "tfvs/verify/certify/known_optima.hpp"

#include <algorithm>
#include <numeric>

#include "tfvs/core/structure.hpp"
#include "tfvs/enumerate/arc_changes.hpp"
#include "tfvs/verify/certify/reference.hpp"
#include "tfvs/verify/judge/cycles.hpp"

namespace tfvs::verify {
namespace {

// Vertex i of the result is `labels[i]`.
Solved relabelled(const Solved& solved, const std::vector<Vertex>& labels) {
  VertexSet optimal(labels.size());
  for (Vertex v = 0; v < labels.size(); ++v) {
    if (solved.optimal.contains(labels[v])) optimal.insert(v);
  }
  return {solved.instance.induced(labels), optimal};
}

// An instance and its set while they are being built.
struct Draft {
  explicit Draft(std::size_t order) : rows(order, VertexSet(order)), optimal(order) {}

  // Copies `part` to the first vertices that have no weight yet.
  void append(const Solved& part) {
    const Vertex first = weights.size();
    for (Vertex u = 0; u < part.order(); ++u) {
      for (const Vertex v : part.instance.digraph.out(u)) rows[first + u].insert(first + v);
      if (part.optimal.contains(u)) optimal.insert(first + u);
      weights.push_back(part.instance.weights[u]);
    }
  }

  Solved finished() && {
    return {{Digraph::with_short_cycles(std::move(rows)), std::move(weights)}, std::move(optimal)};
  }

  std::vector<VertexSet> rows;
  Weights weights;
  VertexSet optimal;
};

Draft side_by_side(const std::vector<Solved>& parts) {
  Draft draft(std::transform_reduce(parts.begin(), parts.end(), std::size_t{0}, std::plus(),
                                    std::mem_fn(&Solved::order)));
  for (const Solved& part : parts) draft.append(part);
  return draft;
}

VertexSet vertex_range(std::size_t order, Vertex first, std::size_t size) {
  VertexSet range(order);
  for (Vertex v = first; v < first + size; ++v) range.insert(v);
  return range;
}

}  // namespace

Solved solved_by_judge(const WeightedDigraph& small, const Stop& stop) {
  const VertexSet optimal = proved_optimum(small, stop).set.value();
  std::vector<Vertex> labels = ranking(small.digraph, small.digraph.vertices() - optimal).value();
  for (const Vertex v : optimal) labels.push_back(v);
  return relabelled({small, optimal}, labels);
}

Solved lone_vertex(Weight weight) {
  return {{Digraph(1), {weight}}, VertexSet(1)};
}

Solved disjoint_union(const std::vector<Solved>& parts) {
  return side_by_side(parts).finished();
}

Solved two_way_join(const std::vector<Solved>& parts) {
  Draft draft = side_by_side(parts);
  const auto kept_weight = [](const Solved& part) {
    return weight_of(part.instance.digraph.vertices() - part.optimal, part.instance.weights);
  };
  const Solved& best = *std::ranges::max_element(parts, {}, kept_weight);
  const std::size_t order = draft.rows.size();
  Vertex first = 0;
  for (const Solved& part : parts) {
    const VertexSet own = vertex_range(order, first, part.order());
    const VertexSet others = VertexSet::all(order) - own;
    for (const Vertex v : own) draft.rows[v] |= others;
    if (&part != &best) draft.optimal |= own;
    first += part.order();
  }
  return std::move(draft).finished();
}

Solved with_twins(const Digraph& frame, const std::vector<Weights>& twins, bool orders_twins,
                  const Stop& stop) {
  Weights weights;
  Weights sums;
  std::vector<Vertex> original;
  for (Vertex v = 0; v < frame.order(); ++v) {
    weights.insert(weights.end(), twins[v].begin(), twins[v].end());
    sums.push_back(std::reduce(twins[v].begin(), twins[v].end()));
    original.resize(weights.size(), v);
  }
  const VertexSet optimal = proved_optimum({frame, sums}, stop).set.value();
  Draft draft(weights.size());
  for (Vertex u = 0; u < weights.size(); ++u) {
    if (optimal.contains(original[u])) draft.optimal.insert(u);
    for (Vertex v = 0; v < weights.size(); ++v) {
      if (original[u] == original[v] ? orders_twins && u < v
                                     : frame.has_arc(original[u], original[v]))
        draft.rows[u].insert(v);
    }
  }
  draft.weights = std::move(weights);
  return std::move(draft).finished();
}

Solved with_detours(const Solved& base, const std::vector<Detour>& detours) {
  std::size_t order = base.order();
  for (const Detour& detour : detours) order += detour.size;
  Draft draft(order);
  draft.append(base);
  for (const auto& [tail, head, size] : detours) {
    if (!base.instance.digraph.has_arc(tail, head))
      throw std::logic_error("a detour needs an arc to replace");
    draft.rows[tail].erase(head);
    Vertex last = tail;
    for (std::size_t i = 0; i < size; ++i) {
      draft.rows[last].insert(draft.weights.size());
      last = draft.weights.size();
      draft.weights.push_back(base.instance.weights[tail]);
    }
    draft.rows[last].insert(head);
  }
  return std::move(draft).finished();
}

MoreArcs::MoreArcs(Solved base, bool allows_two_cycles)
    : base_(std::move(base)),
      rows_(enumerate::rows_of(base_.instance.digraph)),
      allows_two_cycles_(allows_two_cycles) {}

bool MoreArcs::add(Vertex from, Vertex to) {
  const bool is_harmless = from < to || optimal().contains(from) || optimal().contains(to);
  if (!is_harmless || from == to || has_arc(from, to) || (!allows_two_cycles_ && has_arc(to, from)))
    return false;
  rows_[from].insert(to);
  return true;
}

Solved MoreArcs::result() && {
  base_.instance.digraph = Digraph::with_short_cycles(std::move(rows_));
  return std::move(base_);
}

Solved shuffled_and_checked(const Solved& built, Random& random) {
  Solved shuffled = relabelled(built, random.permutation(built.order()));
  const Digraph& digraph = shuffled.instance.digraph;
  if (!judge::find_cycle(digraph, digraph.vertices() - shuffled.optimal).empty())
    throw std::logic_error("the set of a constructed instance leaves a cycle");
  return shuffled;
}

}  // namespace tfvs::verify
