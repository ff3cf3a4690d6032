#include "tfvs/solver/improve/order_annealing.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <utility>

namespace tfvs::solver {
namespace {

// As shares of a typical weight that is removed.
constexpr double first_temperature = 0.6;
constexpr double last_temperature = 0.1;
// The last one goes by the lightest vertex instead, down to this share of the typical weight.
constexpr double least_step = 0.4;
constexpr std::size_t moves_in_a_batch = 512;
constexpr std::size_t descents_of_a_vertex = 12;
// After each move, so many vertices shift as far as they can, which opens room for others.
constexpr std::size_t shifts = 4;
// As far as they can is to within 2^-7 of their room, so that there are places left beyond.
constexpr unsigned closeness = 7;

}  // namespace

OrderAnnealing::OrderAnnealing(const SparseDigraph& graph, const Weights& weights, Random& random)
    : weights_(weights),
      are_weights_equal_(std::ranges::min(weights) == std::ranges::max(weights)),
      random_(random),
      places_(graph.order()),
      losses_(graph.order()),
      has_loss_(graph.order()),
      heat_(graph.order()) {
  for (Index v = 0; v < graph.order(); ++v) {
    for (const SparseDigraph::List& list :
         {graph.one_way_in(v), graph.one_way_out(v), graph.conflicts(v)}) {
      neighbours_.insert(neighbours_.end(), list.begin(), list.end());
      starts_.push_back(neighbours_.size());
    }
    removed_.push_back(v);
    weight_ += weights[v];
  }
  lightest_weight_ = weight_ + 1;
}

void OrderAnnealing::descend(const Stop& stop) {
  for (std::size_t moves = 0; moves < descents_of_a_vertex * places_.size() && !stop.requested();
       moves += moves_in_a_batch)
    try_moves(0);
}

void OrderAnnealing::cool(std::uint64_t length, const Stop& stop, WorkCounter& counter) {
  if (removed_.empty()) return;
  lightest_weight_ = weight_ + 1;
  std::vector<double> weights;
  for (const Index v : removed_) weights.push_back(static_cast<double>(weights_[v]));
  std::ranges::sort(weights);
  const double typical = weights[weights.size() / 2];
  for (Index v = 0; v < places_.size(); ++v)
    heat_[v] = std::sqrt(static_cast<double>(weights_[v]) / typical);
  const double first = first_temperature * typical;
  const double last = last_temperature * std::max(weights.front(), least_step * typical);
  const auto start = Stop::Clock::now();
  for (std::uint64_t spent = 0; spent < length;) {
    double progress = static_cast<double>(spent) / static_cast<double>(length);
    if (stop.deadline) {
      // A pause early on says nothing, and must not change a run that ends in time.
      const double by_clock =
          std::chrono::duration<double>(Stop::Clock::now() - start) / (*stop.deadline - start);
      progress = std::min(1.0, std::max(progress, (by_clock - 0.05) / 0.93));
    }
    const std::uint64_t work = try_moves(first * std::pow(last / first, progress));
    spent += work;
    counter.tick(work);
  }
}

VertexSet OrderAnnealing::lightest() const {
  const std::vector<Index>& members = weight_ < lightest_weight_ ? removed_ : lightest_;
  return VertexSet::of(places_.size(), {members.begin(), members.end()});
}

// Without a division.
OrderAnnealing::Index OrderAnnealing::below(std::size_t bound) {
  return static_cast<Index>((random_.next() >> 32U) * bound >> 32U);
}

std::uint64_t OrderAnnealing::try_moves(double temperature) {
  work_ = 6 * moves_in_a_batch;
  const double per_bit = temperature * std::numbers::ln2;
  for (std::size_t move = 0; move < moves_in_a_batch && !removed_.empty(); ++move) {
    const std::size_t position = below(removed_.size());
    const Index v = removed_[position];
    if (has_loss_[v] == 0) {
      losses_[v] = best_slot(v, false).loss;
      has_loss_[v] = 1;
      work_ += 20 + 2 * neighbours(v, 0, 3).size();
    }
    const Weight loss = losses_[v];
    const std::uint64_t bits = random_.next();
    if (loss > 0) {
      // The leading zeros of a random word are about minus its logarithm.
      const double random_bits =
          std::countl_zero(bits) + static_cast<double>(bits & 0xffffU) * 0x1p-16;
      if (static_cast<double>(loss) >= per_bit * random_bits * heat_[v]) continue;
      if (weight_ < lightest_weight_) {
        lightest_ = removed_;
        lightest_weight_ = weight_;
      }
    }
    weight_ += loss;
    bring_in(position, (bits & 1U) != 0);
    for (std::size_t i = 0; i < shifts; ++i) {
      if (const Index u = below(places_.size()); places_[u] != 0)
        settle(u, ((bits >> (1 + i)) & 1U) != 0);
    }
  }
  return work_;
}

OrderAnnealing::Place OrderAnnealing::last_winner(Index v) const {
  Place last = 0;
  for (const Index u : winners(v)) last = std::max(last, places_[u]);
  return last;
}

// Here and below, one less than the place of a removed vertex wraps round to the largest.
OrderAnnealing::Place OrderAnnealing::first_loser(Index v) const {
  Place before = ~Place{1};
  for (const Index u : losers(v)) before = std::min(before, places_[u] - 1);
  return before + 1;
}

OrderAnnealing::Slot OrderAnnealing::best_slot(Index v, bool prefers_late) {
  Weight anywhere = -weights_[v];
  for (const Index u : conflicts(v)) anywhere += places_[u] != 0 ? weights_[u] : 0;
  Slot early{anywhere, first_loser(v) - 1};
  Slot late{anywhere, last_winner(v)};
  if (late.after <= early.after) return late;
  for (const Index u : losers(v))
    late.loss += static_cast<Weight>(places_[u] - 1 < late.after) * weights_[u];
  for (const Index u : winners(v))
    early.loss += static_cast<Weight>(places_[u] > early.after) * weights_[u];
  const Slot best = late.loss < early.loss + (prefers_late ? 1 : 0) ? late : early;
  // In between, it pushes out one on each side at least. That seldom pays unless they are light.
  return are_weights_equal_ ? best : best_slot_between(v, early, late.after, best);
}

OrderAnnealing::Slot OrderAnnealing::best_slot_between(Index v, Slot slot, Place last, Slot best) {
  passings_.clear();
  for (const Index u : winners(v)) {
    if (places_[u] > slot.after) passings_.emplace_back(places_[u], -weights_[u]);
  }
  if (passings_.size() == 1) return best;
  for (const Index u : losers(v)) {
    if (places_[u] - 1 < last) passings_.emplace_back(places_[u], weights_[u]);
  }
  std::ranges::sort(passings_);
  work_ += 20 * passings_.size();
  for (std::size_t i = 0; i + 1 < passings_.size(); ++i) {
    slot = {slot.loss + passings_[i].second, passings_[i].first};
    if (slot.loss < best.loss && passings_[i + 1].first != slot.after) best = slot;
  }
  return best;
}

void OrderAnnealing::bring_in(std::size_t position, bool prefers_late) {
  const Index v = std::exchange(removed_[position], removed_.back());
  removed_.pop_back();
  const Place after = best_slot(v, prefers_late).after;
  for (const Index u : conflicts(v)) {
    if (places_[u] != 0) push_out(u);
  }
  bool is_late = !prefers_late;
  for (const Index u : losers(v)) {
    if (places_[u] - 1 >= after) continue;
    push_out(u);
    is_late = false;
  }
  for (const Index u : winners(v)) {
    if (places_[u] <= after) continue;
    push_out(u);
    is_late = true;
  }
  settle(v, is_late);
}

void OrderAnnealing::push_out(Index v) {
  places_[v] = 0;
  removed_.push_back(v);
  has_loss_[v] = 0;
  mark_neighbours(v);
}

// All that beat v stand before all that it beats.
void OrderAnnealing::settle(Index v, bool is_late) {
  Place after = last_winner(v);
  Place before = first_loser(v);
  if (before - after < 2) {
    spread_places();
    after = last_winner(v);
    before = first_loser(v);
  }
  const Place room = (before - after) >> closeness;
  const Place gap = 1 + (room == 0 ? 0 : random_.next() & (std::bit_floor(room) - 1));
  places_[v] = is_late ? before - gap : after + gap;
  mark_neighbours(v);
}

void OrderAnnealing::mark_neighbours(Index v) {
  for (const Index u : neighbours(v, 0, 3)) has_loss_[u] = 0;
  work_ += 30 + 2 * neighbours(v, 0, 3).size();
}

void OrderAnnealing::spread_places() {
  std::vector<std::pair<Place, Index>> kept;
  for (Index v = 0; v < places_.size(); ++v) {
    if (places_[v] != 0) kept.emplace_back(places_[v], v);
  }
  std::ranges::sort(kept);
  const Place step = ~Place{0} / (kept.size() + 2);
  for (std::size_t i = 0; i < kept.size(); ++i) places_[kept[i].second] = (i + 1) * step;
  std::ranges::fill(has_loss_, 0);
  work_ += 60 * places_.size();
}

}  // namespace tfvs::solver
