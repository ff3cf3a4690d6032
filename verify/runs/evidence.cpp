#include "tfvs/verify/runs/evidence.hpp"

#include <algorithm>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::verify {

bool Witness::is_large() const {
  constexpr std::size_t most = SmallTournament::max_order;
  // The mark, four characters for the order, and six pairs of vertices to a character.
  return digraph6.size() > 5 + (most * most + 5) / 6;
}

void SolverRecord::count_ratio(const std::optional<Rational>& ratio) {
  static const std::vector<Rational> limits(ratio_limits.begin(), ratio_limits.end());
  const auto range = ratio ? std::ranges::lower_bound(limits, *ratio) - limits.begin()
                           : std::ssize(ratio_counts) - 1;
  ++ratio_counts.at(static_cast<std::size_t>(range));
}

bool SolverRecord::is_too_slow_on(const std::string& source) const {
  return std::ranges::any_of(too_slow, [&](const auto& one) { return one.first == source; });
}

void SolverRecord::add(const SolverRecord& other) {
  of_unknown_ratio += other.of_unknown_ratio;
  from_corpus += other.from_corpus;
  unsettled += other.unsettled;
  if (!first_unsettled) first_unsettled = other.first_unsettled;
  for (std::size_t i = 0; i < ratio_counts.size(); ++i) ratio_counts[i] += other.ratio_counts[i];
  largest_order = std::max(largest_order, other.largest_order);
  largest_random = std::max(largest_random, other.largest_random);
  largest_built = std::max(largest_built, other.largest_built);
  has_weights |= other.has_weights;
  if (!weight_use) weight_use = other.weight_use;
  is_ratio_assumed |= other.is_ratio_assumed;
  too_slow.insert(too_slow.end(), other.too_slow.begin(), other.too_slow.end());
  std::ranges::sort(too_slow);
  const auto has_same_source = [](const auto& a, const auto& b) { return a.first == b.first; };
  too_slow.erase(std::unique(too_slow.begin(), too_slow.end(), has_same_source), too_slow.end());
  if (other.least_slow_random)
    least_slow_random = std::min(least_slow_random.value_or(SIZE_MAX), *other.least_slow_random);
  if (other.slow_instance &&
      (!slow_instance || other.slow_instance->digraph6.size() < slow_instance->digraph6.size()))
    slow_instance = other.slow_instance;
  restarts += other.restarts;
  if (!first_restart_reason) first_restart_reason = other.first_restart_reason;
}

void Evidence::set_piece(std::uint64_t piece) {
  if (counterexample) counterexample->piece = piece;
  if (worst) worst->piece = piece;
}

void Evidence::add(const Evidence& other) {
  tournaments += other.tournaments;
  checked += other.checked;
  non_vacuous += other.non_vacuous;
  if (other.counterexample &&
      (!counterexample || other.counterexample->piece < counterexample->piece))
    counterexample = other.counterexample;
  // A large example may take megabytes, so a small one with the same ratio goes before it.
  const auto rank = [](const Witness& one) { return std::pair(one.is_large(), one.piece); };
  if (other.worst && (!worst || other.worst_ratio > worst_ratio ||
                      (other.worst_ratio == worst_ratio && rank(*other.worst) < rank(*worst)))) {
    worst = other.worst;
    worst_ratio = other.worst_ratio;
  }
  if (other.solver) solver_record().add(*other.solver);
}

}  // namespace tfvs::verify
