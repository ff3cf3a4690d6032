#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace tfvs {

/// Combines `value` with `hash` into a new hash, by the SplitMix64 finaliser. The function must not
/// change, because stored files depend on its results.
constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  std::uint64_t z = (hash ^ value) + 0x9e3779b97f4a7c15U;
  z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
  z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
  return z ^ (z >> 31U);
}

/// A seeded generator of random numbers. It gives the same numbers on every platform, which the
/// distributions of the standard library do not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : stream_(mix(0, seed)) {}

  std::uint64_t next() { return mix(0, stream_ += 0x9e3779b97f4a7c15U); }
  std::uint64_t below(std::uint64_t bound) { return next() % bound; }
  /// Returns a random number that is uniformly distributed in [0, 1).
  double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
  bool chance(double probability) { return fraction() < probability; }

  std::vector<std::size_t> permutation(std::size_t size) {
    std::vector<std::size_t> items(size);
    std::iota(items.begin(), items.end(), 0);
    for (std::size_t i = size; i > 1; --i) std::swap(items[i - 1], items[below(i)]);
    return items;
  }

 private:
  std::uint64_t stream_;
};

}  // namespace tfvs
