#include "tfvs/enumerate/cycle_types.hpp"

#include <map>
#include <numeric>

namespace tfvs::enumerate {
namespace {

void add_types(CycleLengths& lengths, std::size_t rest, std::vector<CycleLengths>& types) {
  if (rest == 0) return types.push_back(lengths);
  for (std::size_t length = lengths.empty() ? 3 : 1;
       length <= rest && (lengths.empty() || length <= lengths.back()); length += 2) {
    lengths.push_back(length);
    add_types(lengths, rest - length, types);
    lengths.pop_back();
  }
}

}  // namespace

std::vector<ArcOrbit> arc_orbits(const CycleLengths& lengths) {
  std::vector<Vertex> image;
  for (const std::size_t length : lengths) {
    const Vertex first = image.size();
    for (std::size_t i = 1; i <= length; ++i) image.push_back(first + i % length);
  }
  std::vector<ArcOrbit> orbits;
  SmallTournament::Rows joined{};
  for (Vertex high = 0; high < image.size(); ++high) {
    for (Vertex low = 0; low < high; ++low) {
      ArcOrbit orbit;
      for (Vertex u = low, v = high; (joined[u] & only(v)) == 0; u = image[u], v = image[v]) {
        orbit.emplace_back(u, v);
        joined[u] |= only(v);
        joined[v] |= only(u);
      }
      if (!orbit.empty()) orbits.push_back(std::move(orbit));
    }
  }
  return orbits;
}

std::size_t count_arc_orbits(const CycleLengths& lengths) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    count += lengths[i] / 2;
    for (std::size_t j = 0; j < i; ++j) count += std::gcd(lengths[i], lengths[j]);
  }
  return count;
}

// Each cycle can be turned, and cycles of one length can change places.
std::vector<std::size_t> centraliser_factors(const CycleLengths& lengths) {
  std::vector<std::size_t> factors = lengths;
  for (std::size_t i = 0, alike = 0; i < lengths.size(); ++i) {
    alike = i > 0 && lengths[i] == lengths[i - 1] ? alike + 1 : 1;
    factors[i] *= alike;
  }
  return factors;
}

std::vector<CycleLengths> all_cycle_types(std::size_t order) {
  std::vector<CycleLengths> types;
  CycleLengths lengths;
  add_types(lengths, order, types);
  std::multimap<std::size_t, CycleLengths> by_orbits;
  for (CycleLengths& type : types) by_orbits.emplace(count_arc_orbits(type), std::move(type));
  types.clear();
  for (auto& [orbits, type] : by_orbits) types.push_back(std::move(type));
  return types;
}

// Burnside's lemma: the mean number of labelled tournaments that a permutation fixes.
mpz_class count_tournaments(std::size_t order) {
  std::vector<CycleLengths> types = all_cycle_types(order);
  types.push_back(without_symmetry(order));
  Rational mean = 0;
  for (const CycleLengths& lengths : types) {
    Rational share(mpz_class(1) << count_arc_orbits(lengths));
    for (const std::size_t factor : centraliser_factors(lengths)) share /= factor;
    mean += share;
  }
  return mean.get_num();
}

}  // namespace tfvs::enumerate
