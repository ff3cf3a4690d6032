#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <span>
#include <utility>

#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// An upper bound, `most`, on the weight of any acyclic subset of some vertex set. `is_exact` says
/// that some acyclic subset has that weight. `reason` says why the bound holds, for writing a
/// proof.
struct Bound {
  Weight most = 0;
  bool is_exact = false;
  Reason reason = by_weight_alone;
};

/// A cache that maps a vertex set to an upper bound on the weight of its acyclic subsets. Each
/// entry stores its whole set, so a hash collision never gives a wrong bound. The table grows up to
/// a memory limit, and then overwrites old entries.
template <class Set>
class BoundTable {
 public:
  BoundTable(const Set& empty, std::size_t max_bytes, bool keeps_reasons, WorkCounter& counter)
      : keeps_reasons_(keeps_reasons),
        stride_(empty.words().size() + (keeps_reasons ? 2 : 1)),
        max_words_(max_bytes / sizeof(Word)),
        counter_(counter),
        words_(zeros(slots_ * stride_)) {}

  /// Replaces `bound` with the bound stored for `set`, if there is one and it is no higher. `set`
  /// must not be empty.
  void tighten(const Set& set, Bound& bound) const {
    const std::size_t home = home_of(set.words());
    for (std::size_t slot = home; slot < home + ways; ++slot) {
      if (!holds(slot, set.words())) continue;
      const Word packed = words_[slot * stride_];
      const auto most = static_cast<Weight>(packed >> 1U);
      if (most <= bound.most)
        bound = {most, (packed & 1U) != 0, reason_at(&words_[slot * stride_])};
      return;
    }
  }

  /// Stores `bound` under the key `set`. `bound.most` must be positive, because zero marks a free
  /// slot of the table.
  void store(const Set& set, Bound bound) {
    assert(bound.most > 0);
    if (2 * used_ > slots_ && 2 * slots_ * stride_ <= max_words_) grow();
    put(set.words(), static_cast<Word>(bound.most) << 1U | (bound.is_exact ? 1U : 0U),
        bound.reason);
  }

 private:
  using Word = std::uint64_t;
  using Memory = std::unique_ptr<Word[], decltype(&std::free)>;
  static constexpr std::size_t ways = 4;

  // Allocates `count` words of zeroed memory with calloc. A std::vector would write to every page
  // at once, which can take long enough to miss a deadline.
  static Memory zeros(std::size_t count) {
    Memory memory(static_cast<Word*>(std::calloc(count, sizeof(Word))), &std::free);
    if (!memory) throw std::bad_alloc();
    return memory;
  }

  template <class Key>
  std::size_t home_of(const Key& key) const {
    Word hash = 0;
    for (const Word word : key) hash = (std::rotl(hash, 29) ^ word) * 0x9e3779b97f4a7c15U;
    return (hash >> static_cast<Word>(std::countl_zero(slots_ - 1))) & ~(ways - 1);
  }

  template <class Key>
  bool holds(std::size_t slot, const Key& key) const {
    Word difference = 0;
    for (std::size_t i = 0; i < key.size(); ++i)
      difference |= key[i] ^ words_[slot * stride_ + 1 + i];
    return difference == 0;
  }

  template <class Key>
  void put(const Key& key, Word packed, Reason reason) {
    const std::size_t home = home_of(key);
    std::size_t slot = home;
    while (slot < home + ways && words_[slot * stride_] != 0 && !holds(slot, key)) ++slot;
    if (slot == home + ways) slot = home + ++evictions_ % ways;
    used_ += words_[slot * stride_] == 0 ? 1U : 0U;
    words_[slot * stride_] = packed;
    std::ranges::copy(key, &words_[slot * stride_ + 1]);
    if (keeps_reasons_) words_[(slot + 1) * stride_ - 1] = reason;
  }

  Reason reason_at(const Word* slot) const {
    return keeps_reasons_ ? static_cast<Reason>(slot[stride_ - 1]) : by_weight_alone;
  }

  [[gnu::noinline]] void grow() {
    const Memory old = std::exchange(words_, zeros(2 * slots_ * stride_));
    const std::size_t old_size = slots_ * stride_;
    slots_ *= 2;
    used_ = 0;
    for (std::size_t at = 0; at < old_size; at += stride_) {
      counter_.tick(10 * stride_);
      if (old[at] != 0)
        put(std::span(&old[at + 1], stride_ - (keeps_reasons_ ? 2 : 1)), old[at],
            reason_at(&old[at]));
    }
  }

  bool keeps_reasons_;
  std::size_t slots_ = 64;
  std::size_t stride_;
  std::size_t max_words_;
  std::size_t used_ = 0;
  std::size_t evictions_ = 0;
  WorkCounter& counter_;
  /// The slots of the hash table, end to end, each of which maps a vertex set to a Bound. The first
  /// word of a slot packs the Bound's `most` and `is_exact`, and the vertex set follows. If
  /// `keeps_reasons_` is set, one more word holds the Bound's `reason`.
  Memory words_;
};

}  // namespace tfvs::solver
