#include "tfvs/solver/exact/exact.hpp"

#include <algorithm>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/exact/component.hpp"
#include "tfvs/solver/grace.hpp"
#include "tfvs/solver/minimal.hpp"

namespace tfvs {
namespace {

// After Ctrl-C, the proof gets so long.
constexpr double last_seconds = 0.4;

class Components {
 public:
  Components(const Digraph& digraph, const Weights& weights, const Params& params)
      : removed_(digraph.order()) {
    for (Vertex v = 0; v < digraph.order(); ++v) {
      if (weights[v] == 0) removed_.insert(v);
    }
    const bool has_weightless = !removed_.empty();
    std::vector<VertexSet> parts = cyclic_components(digraph, digraph.vertices() - removed_);
    // Small ones first, so that a hard one cannot keep them waiting.
    std::ranges::stable_sort(parts, {}, &VertexSet::size);
    const Stop first_stop = with_grace(params.stop);
    all_.reserve(parts.size());
    for (const VertexSet& part : parts)
      all_.emplace_back(digraph, weights, part, params, first_stop);

    for (Component& component : all_) component.improve_quickly();
    for (Component& component : all_) component.search();
    for (Component& component : all_) {
      if (params.strong_certificate) component.strengthen_certificate();
      component.add_set_to(removed_);
    }
    // An optimum with no free vertex in it is minimal already.
    if (has_weightless || weight_of(removed_, weights) > lower_bound())
      make_minimal(digraph, weights, removed_, with_grace(params.stop));
  }

  Weight lower_bound() const {
    Weight sum = 0;
    for (const Component& component : all_) sum += component.lower_bound();
    return sum;
  }

  void prove(StepWriter& out, Stop stop) {
    if (stop.requested())
      stop = Stop().after(stop.deadline && *stop.deadline <= Stop::Clock::now() ? 0 : last_seconds);
    const ProofTime time{after_share(0.7, stop), after_share(0.9, stop)};
    std::optional<Stop> overtime;
    out.line("removed", {}, removed_.members());
    for (Component& component : all_) {
      out.line("p", {}, component.vertices());
      if (component.prove_by_search(out, time)) continue;
      if (!overtime && stop.requested()) overtime = with_grace(stop);
      component.prove_by_packing(out, overtime.value_or(stop));
    }
    out.line(".");
    out.line("bound", {static_cast<std::size_t>(lower_bound())});
    out.line("end");
    out.flush();
  }

  Answer answer() && {
    Answer whole{std::move(removed_), {}, 0};
    for (Component& component : all_) component.move_bound_into(whole);
    return whole;
  }

 private:
  VertexSet removed_;
  std::vector<Component> all_;
};

}  // namespace

Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params) {
  return Components(digraph, weights, params).answer();
}

ProvedAnswer proved_fvs(const Digraph& digraph, const Weights& weights, const Params& params,
                        Sink& proof) {
  Params searching = params;
  searching.stop = after_share(0.5, params.stop);
  Components components(digraph, weights, searching);
  const Weight bound_of_search = components.lower_bound();
  StepWriter out(proof);
  components.prove(out, params.stop);
  return {std::move(components).answer(), bound_of_search};
}

}  // namespace tfvs
