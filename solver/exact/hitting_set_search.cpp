// Branch and reduce for a lightest FVS. A vertex either stays or goes, the rules of reduction.hpp
// shrink each case, and a packing of cycles bounds it from below. Once a few vertices are known to
// stay, most long-range upsets become conflicts between their two ends, and the problem turns into
// a sparse vertex cover.

#include <optional>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/solver/exact/cycle_packing.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/exact/reduction.hpp"

namespace tfvs::solver {
namespace {

// Each level of the recursion holds a copy of the graph.
constexpr std::size_t max_bytes = std::size_t{160} << 20U;
constexpr std::size_t max_levels = 1000;

template <class Set>
class HittingSetSearch {
 public:
  struct Cover {
    Set removed;
    Weight weight;
  };

  HittingSetSearch(std::size_t order, WorkCounter& counter, CoverObserver* observer)
      : counter_(counter),
        observer_(observer),
        copy_bytes_(order * (2 * Set(order).words().size_bytes() + sizeof(Weight)) + 1) {}

  /// A lightest FVS of `part`, after keeping `kept`, if one weighs less than `limit`. No cycle
  /// joins `part` to the rest of `whole`.
  [[gnu::noinline]] std::optional<Cover> lightest(const CycleGraph<Set>& whole, const Set& part,
                                                  std::optional<Vertex> kept, Weight limit,
                                                  std::size_t depth) {
    if (depth > std::min(max_levels, max_bytes / copy_bytes_))
      throw TooLarge("the hitting-set search", "too many levels");
    counter_.tick(400 + copy_bytes_ / 8);
    return with_best_instructions([&] {
      CycleGraph<Set> graph = whole;
      graph.alive = part;
      auto cover = branch(graph, kept, limit, depth + 1);
      if (observer_ != nullptr) observer_->end();
      return cover;
    });
  }

 private:
  // Keeping the chosen vertex recurses. Removing it goes round the loop.
  std::optional<Cover> branch(CycleGraph<Set>& graph, std::optional<Vertex> kept, Weight limit,
                              std::size_t depth) {
    Reduction<Set> decided(graph, counter_, observer_);
    if (kept) decided.keep(*kept);
    std::optional<Cover> best;
    const auto improve = [&](const Cover& rest) {
      limit = decided.cost() + rest.weight;
      best = {decided.completed(rest.removed), limit};
    };
    while (true) {
      decided.exhaust(limit);
      const Weight room = limit - decided.cost();
      if (room <= 0) return best;
      CyclePacking<Set> packing(graph, graph.alive, counter_);
      const Weight slack = room - packing.value(room);
      if (slack <= 0) {
        report_packing(graph, graph.alive, room);
        return best;
      }
      if (graph.alive.empty()) {
        improve({graph.none(), 0});
        return best;
      }
      if (keep_the_unaffordable(graph, packing, room, slack, decided)) continue;
      if (const Set part = smaller_part(graph); !part.empty()) {
        if (observer_ != nullptr) observer_->begin_part(members_of(part));
        const auto cover =
            lightest(graph, part, {}, room - bound(graph, graph.alive - part, room), depth);
        if (!cover) {
          report_packing(graph, graph.alive - part, room);
          return best;
        }
        decided.adopt(part, cover->removed, cover->weight);
        continue;
      }
      const Vertex v = branching_vertex(graph, packing);
      if (observer_ != nullptr) observer_->suppose_kept(v, graph.weights[v]);
      if (const auto rest = lightest(graph, graph.alive, v, room, depth)) improve(*rest);
      decided.take(v);
    }
  }

  // The packing leaves no cycle among these vertices, so they can all stay.
  bool keep_the_unaffordable(const CycleGraph<Set>& graph, const CyclePacking<Set>& packing,
                             Weight room, Weight slack, Reduction<Set>& decided) {
    Set dear = graph.none();
    for (const Vertex v : graph.alive) {
      if (packing.residual(v) >= slack) dear.insert(v);
    }
    if (dear.empty()) return false;
    if (observer_ != nullptr) {
      observer_->suppose_one_taken(members_of(dear), slack);
      report_packing(graph, graph.alive, room);
      observer_->end();
    }
    for (const Vertex v : dear) decided.keep(v);
    return true;
  }

  // Most packings decide nothing, so one that does is made again.
  [[gnu::noinline]] void report_packing(const CycleGraph<Set>& graph, const Set& part,
                                        Weight enough) {
    if (observer_ != nullptr) CyclePacking<Set>(graph, part, counter_, observer_).value(enough);
  }

  Weight bound(const CycleGraph<Set>& graph, const Set& part, Weight enough) {
    return CyclePacking<Set>(graph, part, counter_).value(enough);
  }

  // After the reductions every arc is on a cycle, so what one vertex reaches is a component.
  static Set smaller_part(const CycleGraph<Set>& graph) {
    const Set part =
        graph.reached(graph.alive.first(), graph.alive, [&](Vertex v) { return graph.out[v]; });
    return 2 * part.size() <= graph.alive.size() ? part : graph.alive - part;
  }

  // The vertex that decides most by staying: those in conflict with it go, its triangles become
  // conflicts, and its paths become arcs. Weight counts because removing it has to raise the bound.
  Vertex branching_vertex(const CycleGraph<Set>& graph, const CyclePacking<Set>& packing) {
    constexpr std::size_t per_conflict = 160;
    constexpr std::size_t per_triangle = 12;
    Vertex best = graph.alive.first();
    double highest = 0;
    for (const Vertex v : graph.alive) {
      const Set winners = graph.one_way_in(v);
      const Set losers = graph.one_way_out(v);
      std::size_t decides =
          per_conflict * graph.conflicts(v).size() + winners.size() * losers.size();
      for (const Vertex u : losers)
        decides += per_triangle * graph.one_way_out(u).count_common(winners);
      counter_.tick(20 + 2 * losers.size() * (1 + losers.words().size()));
      const double stake =
          static_cast<double>(graph.weights[v]) + static_cast<double>(packing.residual(v)) / 4;
      if (const double merit = static_cast<double>(decides) * stake; merit > highest) {
        highest = merit;
        best = v;
      }
    }
    return best;
  }

  WorkCounter& counter_;
  CoverObserver* observer_;
  std::size_t copy_bytes_;
};

}  // namespace

void hitting_set_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        WorkCounter& counter, const Observers& observers) {
  if (observers.cover != nullptr) observers.cover->begin();
  with_set_type(digraph.order(), [&]<class Set>(const Set&) {
    const CycleGraph<Set> graph(digraph, weights);
    const auto cover = HittingSetSearch<Set>(digraph.order(), counter, observers.cover)
                           .lightest(graph, graph.alive, {}, weight_of(answer.removed, weights), 0);
    if (cover) answer.removed = converted<VertexSet>(cover->removed, digraph.order());
  });
  answer.lower_bound = weight_of(answer.removed, weights);
}

}  // namespace tfvs::solver
