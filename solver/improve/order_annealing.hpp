#pragma once

// Simulated annealing for feedback vertex sets of sparse digraphs, after Galinier, Lemamou and
// Bouzidi (2013). The state is a topological order of the vertices outside the set. A move takes a
// vertex out of the set and inserts it into that order. Neighbours whose arcs would then point
// backwards go into the set, so the move picks the position where they weigh least. Only the
// positions of neighbours are ever compared, so each vertex stores its position as a number, and no
// list is kept.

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
  /// Starts from the feedback vertex set that holds all vertices of `graph`. The weights must be
  /// positive.
  OrderAnnealing(const SparseDigraph& graph, const Weights& weights, Random& random);

  /// Improves the feedback vertex set greedily: tries random moves, and accepts each move that does
  /// not make the set heavier. Ends after a few tries per vertex, or at `stop`.
  void descend(const Stop& stop);
  /// Runs one round of annealing from the current state. The temperature falls from high to low
  /// over `length` units of counted work, or faster if that is needed to meet the deadline of
  /// `stop`.
  void cool(std::uint64_t length, const Stop& stop, WorkCounter& counter);
  /// Returns the lightest feedback vertex set that the last call of descend() or cool() found, even
  /// if that call was stopped early.
  VertexSet lightest() const;

 private:
  using Index = std::uint32_t;
  /// A vertex's position in a topological order of the vertices outside the feedback vertex set, or
  /// 0 for a vertex in that set. Positions need not be consecutive.
  using Place = std::uint64_t;

  struct Slot {
    /// How much heavier the feedback vertex set gets if one of its vertices is put back into the
    /// topological order at `after`. This is the weight of the vertices that must then be removed,
    /// minus the weight of the vertex that is put back.
    Weight loss;
    /// The position, in the topological order of the kept vertices, just after which a removed
    /// vertex would be put back.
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
  /// Tries a fixed number of annealing moves at `temperature`. Returns the work that they took, in
  /// the units of WorkCounter.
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
  // All adjacency lists, end to end. Each vertex v has three lists: the vertices with only an arc
  // to v, the vertices with only an arc from v, and the vertices that form a 2-cycle with v.
  std::vector<Index> neighbours_;
  std::vector<std::size_t> starts_{0};
  std::vector<Place> places_;
  std::vector<Index> removed_;
  Weights losses_;
  // For each vertex, whether `losses_` holds the current cost of taking it out of the feedback
  // vertex set. A flag has two bytes for speed: the compiler must assume that a write to a single
  // byte may alias any other data.
  std::vector<std::uint16_t> has_loss_;
  // For each vertex, a factor on the annealing temperature, which grows with the vertex's weight.
  // Without the factor, heavy vertices would stop moving too early.
  std::vector<double> heat_;
  Weight weight_ = 0;
  std::vector<Index> lightest_;
  Weight lightest_weight_ = 0;
  std::uint64_t work_ = 0;
  std::vector<std::pair<Place, Weight>> passings_;
};

}  // namespace tfvs::solver
