#pragma once

// Functions that treat a machine word as a set of small numbers: i is a member if bit i is set.

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>

namespace tfvs {

template <std::unsigned_integral Word>
constexpr std::size_t size_of(Word set) {
  return static_cast<std::size_t>(std::popcount(set));
}

template <std::unsigned_integral Word>
constexpr std::size_t lowest(Word set) {
  return static_cast<std::size_t>(std::countr_zero(set));
}

/// Returns the word whose lowest `count` bits are set, which stands for the set {0, ..., count-1}.
template <std::unsigned_integral Word>
constexpr Word lowest_bits(std::size_t count) {
  return count >= 8 * sizeof(Word) ? ~Word{0} : (Word{1} << count) - 1;
}

/// Transposes a square matrix of bits, which has one word for each row.
inline void transpose(std::array<std::uint64_t, 64>& rows) {
  // Swaps the off-diagonal quarters, at halving scales.
  std::uint64_t mask = 0xffffffffU;
  for (std::size_t half = rows.size() / 2; half != 0; half /= 2, mask ^= mask << half) {
    for (std::size_t row = 0; row < rows.size(); row = (row + half + 1) & ~half) {
      const std::uint64_t differing = ((rows[row] >> half) ^ rows[row + half]) & mask;
      rows[row] ^= differing << half;
      rows[row + half] ^= differing;
    }
  }
}

/// Returns the next larger word that has as many bits set as `set`, by Gosper's rule. `set` must
/// not be 0.
template <std::unsigned_integral Word>
constexpr Word next_of_same_size(Word set) {
  const Word carried = set + (set & (~set + 1));
  return carried | (((carried ^ set) >> 2U) >> lowest(set));
}

/// A range over the positions of the bits that are set in a word.
/// `for (std::size_t v : Members(set))` visits the positions in increasing order.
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

/// Calls `visit` with each subset of the bit set `pool` that has `size` members, in increasing
/// numerical order, until `visit` returns false. Returns false if `visit` did so. The function is
/// always inlined, so that a caller compiled for AVX2 runs it with AVX2 too.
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
    // Step to the next subset by Gosper's rule. The bits outside `pool` are set for the addition,
    // so that the carry passes over them.
    const Word carried = ((set | ~pool) + (set & (~set + 1))) & pool;
    if (carried == 0) return true;
    set = carried | first_few[size - size_of(carried)];
  }
  return false;
}

}  // namespace tfvs
