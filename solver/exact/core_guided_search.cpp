// The OLL algorithm for MaxSAT (Morgado, Dodaro and Marques-Silva, 2014), with weight strata. Each
// cycle is a clause. The search assumes that no variable with a cost is true. A refutation gives a
// core, of which every FVS pays for one variable, so the least cost in the core is added to the
// bound. New variables then charge for each further true one. A model under all assumptions weighs
// exactly the bound, and so is optimal.

#include <algorithm>
#include <map>

#include "tfvs/core/stop.hpp"
#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/solver/approximate/triangle.hpp"
#include "tfvs/solver/exact/core_finder.hpp"
#include "tfvs/solver/exact/engine.hpp"

namespace tfvs::solver {
namespace {

// About 300 MB.
constexpr std::size_t max_triangles = 3'000'000;

int goes(Vertex v) {
  return static_cast<int>(v) + 1;
}

class CoreGuidedSearch {
 public:
  CoreGuidedSearch(const Digraph& digraph, const Weights& weights, Answer& answer,
                   WorkCounter& counter, ClauseObserver* observer)
      : digraph_(digraph),
        weights_(weights),
        answer_(answer),
        counter_(counter),
        observer_(observer),
        finder_(static_cast<int>(digraph.order()), counter, observer) {
    for (Vertex v = 0; v < digraph.order(); ++v) costs_[goes(v)] = weights[v];
  }

  void run() {
    require_two_cycles_hit();
    require_triangles_hit();
    Weight stratum = 1;
    for (const Weight weight : weights_) stratum = std::max(stratum, weight);
    while (answer_.lower_bound < weight_of(answer_.removed, weights_)) {
      if (stratum == 0) throw std::logic_error("the core-guided search ended above its bound");
      std::vector<int> assumed;
      for (const auto& [variable, cost] : costs_) {
        if (cost >= stratum) assumed.push_back(variable);
      }
      if (const std::vector<int> core = finder_.core_among(assumed); !core.empty()) {
        pay_for(core);
      } else if (take_model()) {
        stratum /= 2;
      }
    }
  }

 private:
  // Calls `visit(a, b, thirds)` so that each triangle comes up once, unless `a` is in a 2-cycle of
  // it.
  template <class Visit>
  void for_each_arc(const Visit& visit) {
    VertexSet later = digraph_.vertices();
    for (Vertex a = 0; a < digraph_.order(); ++a) {
      later.erase(a);
      const VertexSet thirds = (digraph_.in(a)&later) - digraph_.out(a);
      for (const Vertex b : (digraph_.out(a) & later) - digraph_.in(a)) {
        counter_.tick(10 + thirds.words().size());
        if (thirds.intersects(digraph_.out(b))) visit(a, b, thirds & digraph_.out(b));
      }
    }
  }

  void require_two_cycles_hit() {
    for (Vertex a = 0; a < digraph_.order(); ++a) {
      for (const Vertex b : digraph_.out(a) & digraph_.in(a)) {
        if (a < b) finder_.add_cycle({goes(a), goes(b)});
      }
    }
  }

  void require_triangles_hit() {
    std::size_t triangles = 0;
    for_each_arc([&](Vertex, Vertex, const VertexSet& thirds) {
      if ((triangles += thirds.size()) > max_triangles)
        throw TooLarge("the core-guided search", "too many triangles");
    });
    for_each_arc([&](Vertex a, Vertex b, const VertexSet& thirds) {
      for (const Vertex c : thirds) finder_.add_cycle({goes(a), goes(b), goes(c)});
    });
  }

  void pay_for(const std::vector<int>& core) {
    if (observer_ != nullptr) observer_->pay_for(core);
    Weight least = max_total_weight;
    for (const int variable : core) least = std::min(least, costs_[variable]);
    for (const int variable : core) costs_[variable] -= least;
    answer_.lower_bound = std::max(answer_.lower_bound, paid_ += least);
    // One of the core is paid for. Each further one costs as much again.
    const std::vector<int> counts = finder_.count(core);
    for (std::size_t i = 1; i < counts.size(); ++i) costs_[counts[i]] = least;
  }

  // Open pairs allow longer cycles. If the model leaves some, they are ruled out instead.
  bool take_model() {
    VertexSet removed(digraph_.order());
    for (Vertex v = 0; v < digraph_.order(); ++v) {
      if (finder_.is_true(goes(v))) removed.insert(v);
    }
    counter_.tick(10'000 + digraph_.order() * digraph_.order());
    LocalRatio cycles(unit_weights(digraph_.order()), digraph_.vertices() - removed);
    subtract_cycles(digraph_, cycles);
    for (const Block& cycle : cycles.packing()) {
      std::vector<int> clause;
      for (const Vertex v : cycle.vertices) clause.push_back(goes(v));
      finder_.add_cycle(clause);
    }
    if (!cycles.packing().empty()) return false;
    if (weight_of(removed, weights_) < weight_of(answer_.removed, weights_))
      answer_.removed = removed;
    return true;
  }

  const Digraph& digraph_;
  const Weights& weights_;
  Answer& answer_;
  WorkCounter& counter_;
  ClauseObserver* observer_;
  CoreFinder finder_;
  // What it costs, beyond what is paid, to make each variable true.
  std::map<int, Weight> costs_;
  Weight paid_ = 0;
};

}  // namespace

void core_guided_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        WorkCounter& counter, const Observers& observers) {
  CoreGuidedSearch(digraph, weights, answer, counter, observers.clauses).run();
}

}  // namespace tfvs::solver
