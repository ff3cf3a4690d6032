#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement {

/// The invariants of one tournament and of its parts, each computed on first use.
class InvariantCache {
 public:
  explicit InvariantCache(const Stop& stop) : work_(stop), of_whole_(table_.size()) {}

  /// Moves on to `t`, which has to outlive the calls that ask about it.
  void set_tournament(const SmallTournament& t) {
    t_ = &t;
    ++tournament_number_;
    if (!of_parts_.empty()) of_parts_.clear();
  }

  const SmallTournament& tournament() const { return *t_; }
  /// Counts the calls of set_tournament.
  std::uint64_t tournament_number() const { return tournament_number_; }
  Workspace& workspace() { return work_; }
  WorkCounter& counter() { return work_.counter; }

  /// The invariant of the whole tournament, or of a subtournament. Sets are in the labels of the
  /// whole. Both functions throw NoValue and Stopped.
  const Value& of_whole(const Invariant& invariant) {
    Entry& entry = of_whole_[index_of(invariant)];
    if (entry.tournament_number != tournament_number_) {
      entry.value = compute(invariant, *t_);
      entry.tournament_number = tournament_number_;
    }
    return entry.value;
  }
  Value of_part(const Invariant& invariant, Mask set);
  /// Whether the invariant is at most k. Uses Invariant::at_most unless the value is known already.
  bool is_at_most(const Invariant& invariant, std::size_t k);

 private:
  struct Entry {
    std::uint64_t tournament_number = 0;
    Value value;
  };

  struct PartKey {
    Mask set;
    std::size_t invariant;

    bool operator==(const PartKey&) const = default;
    struct Hash {
      std::size_t operator()(const PartKey& key) const {
        return std::rotr(key.invariant, 8) ^ key.set;
      }
    };
  };

  std::size_t index_of(const Invariant& invariant) const {
    return static_cast<std::size_t>(&invariant - table_.data());
  }
  void begin(const Invariant& invariant, std::size_t order) {
    if (order > invariant.max_order) require_order_within(invariant, order);
    // An invariant counts its own search, but not the work that grows with the number of arcs.
    work_.counter.tick(invariant.cost * (1 + order * order / 128));
  }
  Value compute(const Invariant& invariant, const SmallTournament& t) {
    begin(invariant, t.order());
    return invariant.compute(t, work_);
  }
  Value compute_part(const Invariant& invariant, Mask set);

  std::span<const Invariant> table_ = all_invariants();
  Workspace work_;
  const SmallTournament* t_ = nullptr;
  std::uint64_t tournament_number_ = 0;
  std::vector<Entry> of_whole_;
  std::unordered_map<PartKey, Value, PartKey::Hash> of_parts_;
};

}  // namespace tfvs::statement
