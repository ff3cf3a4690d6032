// nauty is asked only where cheap invariants leave vertices tied, so the sample is rich in
// tournaments that are regular or symmetric. Changing it would outdate every stored run.

#include "tfvs/enumerate/fingerprint.hpp"

#include "tfvs/core/random.hpp"
#include "tfvs/enumerate/constructions.hpp"
#include "tfvs/enumerate/digraph_generator.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/enumerate/subtree_generator.hpp"
#include "tfvs/enumerate/symmetric_enumeration.hpp"

namespace tfvs::enumerate {
namespace {

std::uint64_t mix_arcs(std::uint64_t hash, const SmallDigraph& digraph) {
  for (Vertex v = 0; v < digraph.order(); ++v) hash = mix(hash, digraph.out(v));
  return hash;
}

// `steps` has a bit for each distance up to half the order, which says which way its arcs go.
// Unlike circulant_tournament(), this also takes an even order. The result is then not a circulant,
// because the arcs between opposite vertices break the symmetry.
SmallTournament circulant(std::size_t order, std::uint64_t steps) {
  return SmallTournament::from(order, [&](Vertex u, Vertex v) {
    return ((steps >> std::min(v - u, order - (v - u))) % 2 == 0) == (2 * (v - u) < order);
  });
}

// Each vertex of `outer` becomes a triangle.
SmallTournament blown_up(const SmallTournament& outer) {
  const Tournament triangle = circulant_tournament(3, {1});
  return SmallTournament(substituted(outer.to_tournament(), std::vector(outer.order(), &triangle)));
}

void sample_tournaments(const Visit& take) {
  const HereditaryClass all;
  SubtreeGenerator(all, 7, {}, {}).visit_from({}, take);
  SubtreeGenerator(all, 9, {4, 4}, {}).visit_from({}, take);
  Random random(0);
  for (std::size_t order = 8; order <= 24; ++order) {
    take(SmallTournament::from(order, [&](Vertex, Vertex) { return random.below(2) == 0; }));
    for (int round = 0; round < 3; ++round) take(circulant(order, random.next()));
    if (order % 3 == 0) take(blown_up(circulant(order / 3, random.next())));
  }
}

void sample_digraphs(const Visit& take) {
  for (const auto& [kind, order] : {std::pair{DigraphClass::oriented, 5U},
                                    {DigraphClass::semicomplete, 5U},
                                    {DigraphClass::loopless, 4U},
                                    {DigraphClass::bipartite, 7U}})
    DigraphGenerator(HereditaryClass(kind), order, {}).visit_from({}, take);
  Random random(0);
  for (std::size_t order = 6; order <= 24; ++order) {
    const std::uint64_t steps = random.next();
    take(SmallDigraph::with_arcs(
        order, [&](Vertex u, Vertex v) { return (steps >> (order + v - u) % order) % 2 == 0; }));
    take(SmallDigraph::with_arcs(order, [&](Vertex, Vertex) { return random.below(order) == 0; }));
  }
}

// Hashes each digraph that `sample` makes, both as it is and in its canonical form.
std::uint64_t hash_of(void (*sample)(const Visit&)) {
  std::uint64_t hash = 0;
  sample([&](const SmallDigraph& digraph) {
    hash = mix_arcs(mix_arcs(hash, digraph), canonical_form(digraph));
  });
  return hash;
}

}  // namespace

std::uint64_t generator_fingerprint() {
  static const std::uint64_t fingerprint = hash_of(sample_tournaments);
  return fingerprint;
}

std::uint64_t digraph_fingerprint() {
  static const std::uint64_t fingerprint = hash_of(sample_digraphs);
  return fingerprint;
}

std::uint64_t symmetric_fingerprint() {
  std::uint64_t hash = 0;
  for (const std::vector<std::size_t>& lengths :
       {std::vector<std::size_t>{3, 3, 3}, {3, 3, 1, 1, 1}, {9, 3}}) {
    const SymmetricEnumeration all(lengths);
    for (std::size_t piece = 0; piece < all.pieces(); ++piece)
      all.visit_piece(piece, [&](const SmallDigraph& digraph) { hash = mix_arcs(hash, digraph); });
  }
  return hash;
}

}  // namespace tfvs::enumerate
