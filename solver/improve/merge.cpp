// Two good feedback vertex sets are each better in some places. Fixing the vertices on which they
// agree leaves small independent problems, which are solved exactly. Both sets are among the
// candidates, so the result is no worse than either.

#include "tfvs/solver/improve/merge.hpp"

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/sparse/restriction.hpp"

namespace tfvs::solver {
namespace {

constexpr std::size_t max_differing = 4000;
constexpr std::size_t max_searched = 1000;

// The set in `answer` is as it was if it returns false.
bool solve_within(std::uint64_t allowance, const Digraph& digraph, const Weights& weights,
                  Answer& answer, WorkCounter& counter) {
  if (digraph.order() > max_searched) return false;
  WorkCounter own([&](std::uint64_t spent) {
    if (spent > allowance) throw Stopped();
  });
  bool is_solved = true;
  try {
    hitting_set_search(digraph, weights, answer, own);
  } catch (const Stopped&) {
    is_solved = false;
  }
  counter.tick(own.spent());
  return is_solved;
}

}  // namespace

bool merge_into(VertexSet& best, VertexSet other, const SparseDigraph& graph,
                const Weights& weights, std::uint64_t allowance, WorkCounter& counter) {
  if (weight_of(other, weights) <= weight_of(best, weights)) std::swap(best, other);
  const std::vector<Vertex> differing = ((best - other) | (other - best)).members();
  if (differing.size() > max_differing) return false;
  counter.tick(graph.arc_count() * (20 + differing.size() / 64));
  const Digraph rest =
      restricted(graph, VertexSet::all(graph.order()) - best - other, differing, {}).value();
  VertexSet merged = best & other;
  bool is_whole = true;
  for (const VertexSet& component : cyclic_components(rest, rest.vertices())) {
    const std::vector<Vertex> members = component.members();
    Weights own_weights;
    Answer answer{VertexSet(members.size()), {}, 0};
    for (const Vertex v : members) {
      if (best.contains(differing[v])) answer.removed.insert(own_weights.size());
      own_weights.push_back(weights[differing[v]]);
    }
    is_whole &= solve_within(allowance, rest.induced(members), own_weights, answer, counter);
    for (const Vertex v : answer.removed) merged.insert(differing[members[v]]);
  }
  best = std::move(merged);
  return is_whole;
}

}  // namespace tfvs::solver
