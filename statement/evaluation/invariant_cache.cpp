#include "tfvs/statement/evaluation/invariant_cache.hpp"

namespace tfvs::statement {
namespace {

// Below this, looking a value up costs as much as computing it.
constexpr std::size_t min_cost_to_keep = 100;
constexpr std::size_t max_kept_parts = 100'000;

}  // namespace

Value InvariantCache::compute_part(const Invariant& invariant, Mask set) {
  Value value = compute(invariant, t_->induced(set));
  if (auto* members = std::get_if<Mask>(&value)) *members = in_labels_of(set, *members);
  return value;
}

Value InvariantCache::of_part(const Invariant& invariant, Mask set) {
  if (set == t_->vertices()) return of_whole(invariant);
  if (invariant.cost < min_cost_to_keep) return compute_part(invariant, set);
  const PartKey key{set, index_of(invariant)};
  if (const auto known = of_parts_.find(key); known != of_parts_.end()) return known->second;
  Value value = compute_part(invariant, set);
  if (of_parts_.size() < max_kept_parts) of_parts_.emplace(key, value);
  return value;
}

bool InvariantCache::is_at_most(const Invariant& invariant, std::size_t k) {
  if (of_whole_[index_of(invariant)].tournament_number == tournament_number_)
    return std::get<Number>(of_whole(invariant)) <= k;
  begin(invariant, t_->order());
  return invariant.at_most(*t_, k, work_);
}

}  // namespace tfvs::statement
