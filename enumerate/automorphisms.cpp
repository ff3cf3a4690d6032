#include "tfvs/enumerate/automorphisms.hpp"

#include <algorithm>
#include <numeric>

#include "tfvs/core/random.hpp"

namespace tfvs::enumerate {
namespace {

// A group can have far too many elements to list. But a cycle through all n vertices commutes with
// its own powers alone, so its conjugates are one in n of the group. A random walk on the group
// therefore meets such a cycle about every n steps, and this many steps leave a wide margin.
constexpr std::size_t random_automorphisms = 4096;

// Puts `cycle[i * stride]` in place i, and reads off whom the first vertex beats.
Circulant with_stride(const SmallDigraph& digraph, const std::vector<Vertex>& cycle,
                      std::size_t stride) {
  Circulant circulant;
  for (std::size_t place = 0; place < digraph.order(); ++place) {
    circulant.vertices.push_back(cycle[place * stride % digraph.order()]);
    if (digraph.has_arc(cycle[0], circulant.vertices.back())) circulant.steps.push_back(place);
  }
  return circulant;
}

bool is_circulant_as_numbered(const SmallDigraph& digraph) {
  const std::size_t n = digraph.order();
  return digraph == SmallDigraph::with_arcs(n, [&](Vertex u, Vertex v) {
           return digraph.has_arc((u + 1) % n, (v + 1) % n);
         });
}

}  // namespace

Cycles cycles_of(const Permutation& permutation, std::size_t order) {
  Cycles cycles;
  for (Mask rest = lowest_bits<Mask>(order); rest != 0;) {
    std::vector<Vertex>& cycle = cycles.emplace_back();
    for (Vertex v = lowest(rest); (rest & only(v)) != 0; v = permutation[v]) {
      cycle.push_back(v);
      rest &= ~only(v);
    }
  }
  std::ranges::stable_sort(cycles, std::greater(), &std::vector<Vertex>::size);
  return cycles;
}

Cycles automorphism_with_few_cycles(const SmallDigraph& digraph) {
  const Symmetry symmetry = symmetry_of(digraph);
  Permutation walk{};
  std::iota(walk.begin(), walk.end(), std::uint8_t{0});
  Cycles best = cycles_of(walk, digraph.order());
  // No automorphism has fewer cycles than the group has orbits.
  std::size_t orbits = 0;
  for (Vertex v = 0; v < digraph.order(); ++v) orbits += symmetry.orbit[v] == v ? 1U : 0U;
  Random random(0);
  for (std::size_t step = 0; step < random_automorphisms && best.size() > orbits; ++step) {
    for (const Permutation& generator : symmetry.generators) {
      if (random.below(2) == 0) continue;
      for (Vertex v = 0; v < digraph.order(); ++v) walk[v] = generator[walk[v]];
    }
    if (Cycles cycles = cycles_of(walk, digraph.order()); cycles.size() < best.size())
      best = std::move(cycles);
  }
  return best;
}

std::optional<Circulant> as_circulant(const SmallDigraph& digraph) {
  const std::vector<std::size_t> scores = score_sequence(digraph);
  if (digraph.order() < 3 || scores.front() != scores.back() || scores.back() == 0)
    return std::nullopt;
  if (is_circulant_as_numbered(digraph)) {
    std::vector<Vertex> numbers(digraph.order());
    std::iota(numbers.begin(), numbers.end(), 0);
    return with_stride(digraph, numbers, 1);
  }
  const Cycles cycles = automorphism_with_few_cycles(digraph);
  if (cycles.size() > 1) return std::nullopt;
  // Each stride that is coprime to the order gives other steps. The least are the easiest to read.
  Circulant least = with_stride(digraph, cycles[0], 1);
  for (std::size_t stride = 2; stride < digraph.order(); ++stride) {
    if (std::gcd(stride, digraph.order()) > 1) continue;
    if (Circulant other = with_stride(digraph, cycles[0], stride); other.steps < least.steps)
      least = std::move(other);
  }
  return least;
}

}  // namespace tfvs::enumerate
