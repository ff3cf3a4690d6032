#pragma once

// Simulated annealing over a topological order, after Galinier, Lemamou and Bouzidi (2013). A
// removed vertex enters where it contradicts the least weight, and pushes that out. Only neighbours
// are compared, so a place is just a number.

#include <cstdint>
#include <span>
#include <vector>

#include "tfvs/core/random.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

class OrderAnnealing {
 public:
  /// At first all vertices are removed. The weights must be positive.
  OrderAnnealing(const SparseDigraph& graph, const Weights& weights, Random& random);

  /// Takes each move that loses nothing, until `stop` or for a few moves per vertex.
  void descend(const Stop& stop);
  /// Heats the present state, and cools it over `length` units of work, or faster to meet the
  /// deadline.
  void cool(std::uint64_t length, const Stop& stop, WorkCounter& counter);
  /// The lightest FVS that the last call of descend() or cool() met, even if it was stopped.
  VertexSet lightest() const;

 private:
  using Index = std::uint32_t;
  /// A vertex's position in the order, or 0 if the vertex is removed.
  using Place = std::uint64_t;

  struct Slot {
    /// The weight that the move pushes out, less the weight of the vertex that enters.
    Weight loss;
    /// The vertex enters just after this place.
    Place after;
  };

  std::span<const Index> neighbours(Index v, std::size_t from, std::size_t to) const {
    return {neighbours_.data() + starts_[3 * std::size_t{v} + from],
            neighbours_.data() + starts_[3 * std::size_t{v} + to]};
  }
  std::span<const Index> winners(Index v) const { return neighbours(v, 0, 1); }
  std::span<const Index> losers(Index v) const { return neighbours(v, 1, 2); }
  std::span<const Index> conflicts(Index v) const { return neighbours(v, 2, 3); }

  Index below(std::size_t bound);
  /// Tries a batch of moves, and returns the work that they took.
  std::uint64_t try_moves(double temperature);
  Place last_winner(Index v) const;
  Place first_loser(Index v) const;
  Slot best_slot(Index v, bool prefers_late);
  Slot best_slot_between(Index v, Slot slot, Place last, Slot best);
  void bring_in(std::size_t position, bool prefers_late);
  void push_out(Index v);
  void settle(Index v, bool is_late);
  void mark_neighbours(Index v);
  void spread_places();

  const Weights& weights_;
  bool are_weights_equal_;
  Random& random_;
  // For each vertex: those that only beat it, those that it only beats, and those in conflict with
  // it.
  std::vector<Index> neighbours_;
  std::vector<std::size_t> starts_{0};
  std::vector<Place> places_;
  std::vector<Index> removed_;
  Weights losses_;
  // Flags of two bytes, since the compiler must assume that single bytes overlap everything else.
  std::vector<std::uint16_t> has_loss_;
  // A factor on the temperature for each vertex. Without it, heavy vertices would freeze early.
  std::vector<double> heat_;
  Weight weight_ = 0;
  std::vector<Index> lightest_;
  Weight lightest_weight_ = 0;
  std::uint64_t work_ = 0;
  std::vector<std::pair<Place, Weight>> passings_;
};

}  // namespace tfvs::solver
