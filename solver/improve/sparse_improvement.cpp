// Schedules the heuristics for a sparse digraph: annealing and merging for the set, and a greedy
// packing and the cycle LP for the bound.

#include "tfvs/solver/improve/sparse_improvement.hpp"

#include <limits>
#include <optional>

#include "tfvs/solver/improve/cycle_lp.hpp"
#include "tfvs/solver/improve/merge.hpp"
#include "tfvs/solver/improve/order_annealing.hpp"
#include "tfvs/solver/sparse/short_cycles.hpp"

namespace tfvs::solver {
namespace {

// Beyond this the simplex method would not overtake the greedy packing in minutes.
constexpr std::size_t max_lp_order = 5000;
constexpr std::uint64_t brief_effort_for_an_arc = 2000;
constexpr std::uint64_t max_brief_effort = 200'000'000;
// A merge cannot be stopped within one search, so that has to be short.
constexpr std::uint64_t max_merge_effort = 30'000'000;

}  // namespace

void SparseImprovement::start() {
  OrderAnnealing annealing(graph_, weights_, random_);
  annealing.descend(stop_);
  answer_ = certified_answer(annealing.lightest(), pack_short_cycles(graph_, weights_, stop_));
}

std::uint64_t SparseImprovement::brief_length() const {
  return std::min(brief_effort_for_an_arc * graph_.arc_count(), max_brief_effort);
}

void SparseImprovement::keep_if_lighter(VertexSet removed) {
  if (weight_of(removed, weights_) < weight_of(answer_.removed, weights_))
    answer_.removed = std::move(removed);
}

void SparseImprovement::cool(OrderAnnealing& annealing, std::uint64_t length,
                             WorkCounter& counter) {
  try {
    annealing.cool(length, stop_, counter);
  } catch (const Stopped&) {
    keep_if_lighter(annealing.lightest());
    throw;
  }
}

void SparseImprovement::anneal_briefly(WorkCounter& counter) {
  OrderAnnealing annealing(graph_, weights_, random_);
  annealing.descend(stop_);
  cool(annealing, brief_length(), counter);
  keep_if_lighter(annealing.lightest());
}

void SparseImprovement::advance(CycleLp& lp, std::uint64_t length, WorkCounter& counter) {
  for (const std::uint64_t start = counter.spent();
       counter.spent() - start < length && !lp.is_solved() && !is_proved();) {
    lp.advance(counter);
    // An exact packing is made only when it may raise the bound, which is a whole number.
    if (lp.value() <= static_cast<double>(bound_of(answer_.packing)) + 1e-4) continue;
    Packing packing = lp.packing();
    counter.tick(3000 * packing.size());
    if (value_of(packing) <= value_of(answer_.packing)) continue;
    answer_.packing = std::move(packing);
    answer_.lower_bound = std::max(answer_.lower_bound, bound_of(answer_.packing));
  }
}

void SparseImprovement::solve_lp(WorkCounter& counter) {
  if (graph_.order() > max_lp_order) return;
  CycleLp lp(graph_, weights_, answer_.packing, stop_);
  advance(lp, std::numeric_limits<std::uint64_t>::max(), counter);
}

void SparseImprovement::run(WorkCounter& counter) {
  std::optional<CycleLp> lp;
  if (graph_.order() <= max_lp_order) lp.emplace(graph_, weights_, answer_.packing, stop_);
  OrderAnnealing annealing(graph_, weights_, random_);
  annealing.descend(stop_);
  for (std::uint64_t length = 2 * brief_length(); !is_proved();) {
    if (lp) advance(*lp, length / 3, counter);
    if (is_proved()) return;
    cool(annealing, length, counter);
    const bool has_merged = merge_into(answer_.removed, annealing.lightest(), graph_, weights_,
                                       std::min(length / 4, max_merge_effort), counter);
    // Where merging works, many short runs beat one long one.
    length += has_merged ? length / 8 : 2 * length;
  }
}

}  // namespace tfvs::solver
