#include "tfvs/solver/exact/exact.hpp"

#include <algorithm>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/exact/component.hpp"
#include "tfvs/solver/minimal.hpp"

namespace tfvs {

Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params,
                 const Stop& first_stop) {
  VertexSet weightless(digraph.order());
  for (Vertex v = 0; v < digraph.order(); ++v) {
    if (weights[v] == 0) weightless.insert(v);
  }
  std::vector<VertexSet> parts = cyclic_components(digraph, digraph.vertices() - weightless);
  // Small ones first, so that a hard one cannot keep them waiting.
  std::ranges::stable_sort(parts, {}, &VertexSet::size);
  std::vector<Component> components;
  components.reserve(parts.size());
  for (const VertexSet& part : parts)
    components.emplace_back(digraph, weights, part, params, first_stop);

  for (Component& component : components) component.improve_quickly();
  for (Component& component : components) component.search();
  Answer answer{weightless, {}, 0};
  for (Component& component : components) {
    if (params.strong_certificate) component.strengthen_certificate();
    component.move_answer_into(answer);
  }
  // An optimum with no free vertex in it is minimal already.
  if (!weightless.empty() || weight_of(answer.removed, weights) > answer.lower_bound) {
    make_minimal(digraph, weights, answer.removed, first_stop);
  }
  return answer;
}

}  // namespace tfvs
