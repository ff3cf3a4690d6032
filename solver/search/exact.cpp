// The top of the exact solver. A vertex with a loop is in every FVS, and one of weight zero is
// free. Every other cycle lies within one strong component, so the components are solved apart and
// their sets and bounds add up.

#include "tfvs/solver/search/exact.hpp"

#include <algorithm>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/approximate/minimal.hpp"
#include "tfvs/solver/search/part.hpp"
#include "tfvs/solver/time_budget.hpp"

namespace tfvs::solver {
namespace {

// After Ctrl-C, the proof gets so long.
constexpr double last_seconds = 0.4;
// For a certificate of parts whose search is about something else.
constexpr double packing_share = 0.35;
// Of the time that is left, so that a mere pause does not end a component's turn.
constexpr double least_share = 0.05;

// Gives each component that is open a share of the time, so that a hard one cannot keep the others
// waiting.
void search_in_turn(std::vector<Component*> open, const Stop& stop) {
  while (!stop.requested()) {
    std::erase_if(open, [](const Component* one) { return one->is_proved(); });
    std::size_t vertices = 0;
    for (const Component* one : open) vertices += one->order();
    bool was_cut_short = false;
    for (std::size_t i = 0; i < open.size(); vertices -= open[i++]->order()) {
      const double by_size = static_cast<double>(open[i]->order()) / static_cast<double>(vertices);
      const Stop turn = after_share(
          std::max({by_size, 0.5 / static_cast<double>(open.size() - i), least_share}), stop);
      open[i]->search(turn);
      was_cut_short |= turn.requested() && !open[i]->is_proved();
    }
    if (!was_cut_short) return;
  }
}

class ExactSolver {
 public:
  ExactSolver(const Digraph& digraph, const Weights& weights, const Params& params, bool will_prove)
      : answer_{VertexSet(digraph.order()), {}, 0} {
    for (Vertex v = 0; v < digraph.order(); ++v) {
      if (weights[v] == 0 || digraph.has_arc(v, v)) answer_.removed.insert(v);
      if (weights[v] > 0 && digraph.has_arc(v, v)) answer_.packing.push_back({{v}, 1, weights[v]});
    }
    answer_.lower_bound = bound_of(answer_.packing);
    const Stop first_stop = with_min_run_time(params.stop);
    for (const VertexSet& part : cyclic_components(digraph, digraph.vertices() - answer_.removed))
      parts_.emplace_back(Component(digraph, weights, part.members(), params, first_stop));
    for (Part& part : parts_) part.reduce(params, first_stop, will_prove);
    search(params);
    for (const Part& part : parts_) part.whole().add_set_to(answer_.removed);
    // An optimum with no free vertex in it is minimal already.
    if (std::ranges::count(weights, 0) > 0 || weight_of(answer_.removed, weights) > lower_bound())
      make_minimal(digraph, weights, answer_.removed, with_min_run_time(params.stop));
  }

  Weight lower_bound() const {
    Weight sum = answer_.lower_bound;
    for (const Part& part : parts_) sum += part.whole().answer().lower_bound;
    return sum;
  }

  void prove(StepWriter& out, const Params& params) {
    Stop stop = params.stop;
    const bool is_late = stop.deadline && *stop.deadline <= Stop::Clock::now();
    if (stop.requested() && !is_late) stop = Stop().after(last_seconds);
    ProofTime time{after_share(0.7, stop), after_share(0.9, stop), stop, params.note};
    out.line("removed", {}, answer_.removed.members());
    for (Part& part : parts_) part.prove(out, time);
    out.line(".");
    out.line("bound", {static_cast<std::size_t>(lower_bound())});
    out.line("end");
    out.flush();
  }

  Answer answer() && {
    for (Part& part : parts_) part.whole().move_bound_into(answer_);
    return std::move(answer_);
  }

 private:
  void search(const Params& params) {
    std::vector<Component*> pieces;
    for (Part& part : parts_) {
      for (Component& piece : part.pieces()) pieces.push_back(&piece);
    }
    // Small ones first, as they are likely to leave time over.
    std::ranges::stable_sort(pieces, {}, &Component::order);
    for (Component* piece : pieces) piece->improve_quickly(params.stop);
    const Stop packing_stop = after_share(packing_share, params.stop);
    for (Part& part : parts_) {
      part.gather();
      if (params.strong_certificate && part.is_reduced())
        part.whole().strengthen_certificate(packing_stop);
    }
    search_in_turn(pieces, params.stop);
    for (Part& part : parts_) {
      part.gather();
      if (params.strong_certificate && !part.is_reduced())
        part.whole().strengthen_certificate(params.stop);
    }
  }

  /// Its packing and its bound are those of the loops, until the end.
  Answer answer_;
  std::vector<Part> parts_;
};

}  // namespace

Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params) {
  return ExactSolver(digraph, weights, params, false).answer();
}

ProvedAnswer proved_fvs(const Digraph& digraph, const Weights& weights, const Params& params,
                        Sink& proof) {
  Params searching = params;
  searching.stop = after_share(0.5, params.stop);
  ExactSolver solver(digraph, weights, searching, true);
  const Weight bound_of_search = solver.lower_bound();
  StepWriter out(proof);
  solver.prove(out, params);
  return {std::move(solver).answer(), bound_of_search};
}

}  // namespace tfvs::solver
