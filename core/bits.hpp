#pragma once

// One machine word as a set of small numbers.

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>

namespace tfvs {

template <std::unsigned_integral Word>
constexpr std::size_t size_of(Word set) {
  return static_cast<std::size_t>(std::popcount(set));
}

template <std::unsigned_integral Word>
constexpr std::size_t lowest(Word set) {
  return static_cast<std::size_t>(std::countr_zero(set));
}

/// The set {0, ..., count-1}.
template <std::unsigned_integral Word>
constexpr Word lowest_bits(std::size_t count) {
  return count >= 8 * sizeof(Word) ? ~Word{0} : (Word{1} << count) - 1;
}

/// The next larger word with as many bits as the non-empty `set` (Gosper's rule).
template <std::unsigned_integral Word>
constexpr Word next_of_same_size(Word set) {
  const Word carried = set + (set & (~set + 1));
  return carried | (((carried ^ set) >> 2U) >> lowest(set));
}

/// `for (std::size_t v : Members(set))` walks the set upwards.
template <std::unsigned_integral Word>
class Members {
 public:
  explicit constexpr Members(Word set) : rest_(set) {}
  constexpr Members begin() const { return *this; }
  constexpr Members end() const { return Members(0); }
  constexpr std::size_t operator*() const { return lowest(rest_); }
  constexpr void operator++() { rest_ &= rest_ - 1; }
  constexpr bool operator==(const Members&) const = default;

 private:
  Word rest_;
};

/// Calls `visit` with each subset of `pool` that has `size` members, in rising order as numbers,
/// until `visit` returns false. Returns whether all subsets were visited. It is always inlined, so
/// that it has the instructions of its caller.
template <std::unsigned_integral Word, class Visit>
[[gnu::always_inline]] constexpr bool all_subsets(Word pool, std::size_t size, const Visit& visit) {
  if (size > size_of(pool)) return true;
  std::array<Word, 8 * sizeof(Word) + 1> first_few;
  first_few[0] = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const Word rest = pool & ~first_few[i];
    first_few[i + 1] = first_few[i] | (rest & (~rest + 1));
  }
  for (Word set = first_few[size]; visit(set);) {
    // Gosper's rule, with the carry passing over what is not in the pool.
    const Word carried = ((set | ~pool) + (set & (~set + 1))) & pool;
    if (carried == 0) return true;
    set = carried | first_few[size - size_of(carried)];
  }
  return false;
}

}  // namespace tfvs
