#include "tfvs/statement/evaluation/invariant_cache.hpp"

#include <algorithm>
#include <cstring>

#include "tfvs/core/cpu.hpp"

namespace tfvs::statement {
namespace {

// Below this, looking a value up costs as much as computing it.
constexpr std::size_t min_cost_to_keep = 100;
constexpr std::size_t max_kept_parts = 100'000;

}  // namespace

void InvariantCache::compute_whole(const Invariant& invariant, Entry& entry) {
  begin(invariant, digraph_->order());
  entry.value =
      tournament_ ? invariant.compute(*tournament_, work_) : invariant.value_on(*digraph_, work_);
  entry.digraph_number = digraph_number_;
}

Value InvariantCache::compute_part(const Invariant& invariant, Mask set) {
  begin(invariant, size_of(set));
  Value value = tournament_ ? invariant.compute(tournament_->induced(set), work_)
                            : invariant.value_on(digraph_->induced(set), work_);
  if (auto* members = std::get_if<Mask>(&value)) *members = in_labels_of(set, *members);
  return value;
}

Value InvariantCache::of_part(const Invariant& invariant, Mask set) {
  if (set == digraph_->vertices()) return of_whole(invariant);
  if (invariant.cost < min_cost_to_keep) return compute_part(invariant, set);
  const PartKey key{set, index_of(invariant)};
  if (const auto known = of_parts_.find(key); known != of_parts_.end()) return known->second;
  Value value = compute_part(invariant, set);
  if (of_parts_.size() < max_kept_parts) of_parts_.emplace(key, value);
  return value;
}

bool InvariantCache::is_at_most(const Invariant& invariant, long k) {
  if (k < 0) return false;
  if (!tournament_ || of_whole_[index_of(invariant)].digraph_number == digraph_number_)
    return std::get<Number>(of_whole(invariant)) <= k;
  begin(invariant, digraph_->order());
  return invariant.at_most(*tournament_, static_cast<std::size_t>(k), work_);
}

// Four roots at a time and without branches, since a statement that asks about one root nearly
// always asks about all.
void InvariantCache::find_layers(std::size_t k) {
  using Four = Mask __attribute__((vector_size(4 * sizeof(Mask))));
  with_best_instructions([&] {
    const std::size_t n = digraph_->order();
    if (std::exchange(layers_of_, digraph_number_) != digraph_number_) {
      const Mask all = digraph_->vertices();
      const auto begin_with = [&](const auto& graph) {
        for (Vertex root = 0; root < (n + 3) / 4 * 4; ++root) {
          layers_[0][root] = only(root);
          layers_[1][root] = graph.in(root);
          unseen_[root] = all & ~layers_[1][root] & ~only(root);
        }
      };
      tournament_ ? begin_with(*tournament_) : begin_with(*digraph_);
      known_layers_ = 2;
    }
    for (Vertex first = 0; first < n; first += 4) {
      work_.counter.tick(n * k);
      Four last;
      Four unseen;
      std::memcpy(&last, &layers_[known_layers_ - 1][first], sizeof last);
      std::memcpy(&unseen, &unseen_[first], sizeof unseen);
      for (std::size_t layer = known_layers_; layer < k; ++layer) {
        Four beat_none{};
        for (Vertex v = 0; v < n; ++v) beat_none |= Four((last & digraph_->out(v)) == 0) & only(v);
        last = unseen & ~beat_none;
        unseen &= beat_none;
        std::memcpy(&layers_[layer][first], &last, sizeof last);
      }
      std::memcpy(&unseen_[first], &unseen, sizeof unseen);
    }
    known_layers_ = std::max(known_layers_, k);
  });
}

}  // namespace tfvs::statement
