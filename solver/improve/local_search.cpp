// Simulated annealing on the ranking of the vertices that stay, for dense digraphs. In each move, a
// removed vertex enters at its best place and pushes out the vertices that it contradicts. The
// ranking never has a backward arc, so every state is an FVS.

#include "tfvs/solver/improve/local_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tfvs/core/structure.hpp"

namespace tfvs::solver {
namespace {

// As shares of a typical weight.
constexpr double first_ranking_temperature = 0.35;
constexpr double last_ranking_temperature = 0.1;

class KeptRanking {
 public:
  KeptRanking(const Digraph& digraph, const Weights& weights, const VertexSet& removed)
      : digraph_(digraph),
        weights_(weights),
        kept_(ranking(digraph, digraph.vertices() - removed).value()),
        outside_(removed.members()) {}

  const std::vector<Vertex>& outside() const { return outside_; }
  std::size_t length() const { return kept_.size(); }

  struct Slot {
    std::size_t place;
    /// The weight that `v` would push out.
    Weight cost;
  };

  /// Of equal places the first or, if `late`, the last.
  Slot best_slot(Vertex v, bool late) const {
    const VertexSet& winners = digraph_.in(v);
    const VertexSet& losers = digraph_.out(v);
    Slot best{0, 0};
    Weight change = 0;
    Weight at_front = 0;
    for (std::size_t i = 0; i < kept_.size(); ++i) {
      const Vertex u = kept_[i];
      const Weight beats_v = static_cast<Weight>(winners.contains(u)) * weights_[u];
      at_front += beats_v;
      change += static_cast<Weight>(losers.contains(u)) * weights_[u] - beats_v;
      const bool better = change < best.cost + static_cast<Weight>(late);
      best.place = better ? i + 1 : best.place;
      best.cost = better ? change : best.cost;
    }
    return {best.place, best.cost + at_front};
  }

  void bring_in(std::size_t index, std::size_t place) {
    const Vertex v = std::exchange(outside_[index], outside_.back());
    outside_.pop_back();
    kept_.insert(kept_.begin() + static_cast<long>(place), v);
    std::size_t length = 0;
    for (std::size_t i = 0; i < kept_.size(); ++i) {
      const Vertex u = kept_[i];
      if ((i < place ? digraph_.out(v) : digraph_.in(v)).contains(u)) {
        outside_.push_back(u);
      } else {
        kept_[length++] = u;
      }
    }
    kept_.resize(length);
  }

 private:
  const Digraph& digraph_;
  const Weights& weights_;
  std::vector<Vertex> kept_;
  std::vector<Vertex> outside_;
};

double median_of(Weights weights) {
  const auto middle = weights.begin() + static_cast<long>(weights.size() / 2);
  std::ranges::nth_element(weights, middle);
  return static_cast<double>(*middle);
}

}  // namespace

void anneal(const Digraph& digraph, const Weights& weights, VertexSet& removed, std::size_t moves,
            Random& random, WorkCounter& counter) {
  if (removed.empty()) return;
  KeptRanking current(digraph, weights, removed);
  const double typical = median_of(weights);
  Weight above_best = 0;
  for (std::size_t move = 0; move < moves && !current.outside().empty(); ++move) {
    counter.tick(30 + 3 * current.length());
    const double progress = static_cast<double>(move) / static_cast<double>(moves);
    const double temperature =
        typical * std::lerp(first_ranking_temperature, last_ranking_temperature, progress);
    const std::size_t index = random.below(current.outside().size());
    const Vertex v = current.outside()[index];
    const KeptRanking::Slot slot = current.best_slot(v, random.chance(0.5));
    const Weight loss = slot.cost - weights[v];
    if (loss > 0 && !random.chance(std::exp(-static_cast<double>(loss) / temperature))) continue;
    current.bring_in(index, slot.place);
    above_best += loss;
    if (above_best >= 0) continue;
    above_best = 0;
    removed = VertexSet::of(digraph.order(), current.outside());
  }
}

}  // namespace tfvs::solver
