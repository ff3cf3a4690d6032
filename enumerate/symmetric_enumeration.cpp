// Orderly generation, after Read and Faradžev: cycles are added one by one, and a tournament is
// kept only in the labelling with the least word. That gives each pair of a tournament and a cyclic
// group of automorphisms once. A tournament may have several such groups, so one of them is singled
// out.

#include "tfvs/enumerate/symmetric_enumeration.hpp"

#include <algorithm>
#include <optional>

#include "tfvs/core/random.hpp"

namespace tfvs::enumerate {
namespace {

// These two fix the pieces, on which stored runs depend.
constexpr std::size_t most_root_candidates = 16'384;
constexpr std::size_t wanted_symmetric_pieces = 4'096;

constexpr std::uint64_t work_of_a_candidate = 300;

// The vertices cycle by cycle, if the permutation has the cycle lengths of the layout.
std::optional<Permutation> listed_by_cycles(const Permutation& images, std::size_t order,
                                            const CycleLayout& layout) {
  std::vector<std::vector<std::uint8_t>> cycles;
  for (Mask rest = lowest_bits<Mask>(order); rest != 0;) {
    cycles.emplace_back();
    for (Vertex v = lowest(rest); (rest & only(v)) != 0; v = images[v]) {
      cycles.back().push_back(static_cast<std::uint8_t>(v));
      rest &= ~only(v);
    }
  }
  std::ranges::stable_sort(cycles,
                           [](const auto& a, const auto& b) { return a.size() > b.size(); });
  Permutation listed{};
  for (std::size_t i = 0; i < cycles.size(); ++i) {
    const CycleLayout::Cycle& wanted = layout.cycles()[i];
    if (cycles[i].size() != wanted.length) return std::nullopt;
    std::ranges::copy(cycles[i], listed.begin() + wanted.first);
  }
  return listed;
}

// Whether the layout's automorphism generates the group that is singled out for `t`, up to
// conjugacy. That is the first to be met on a seeded walk through the automorphisms of the
// canonical form, so isomorphic tournaments agree on it. The walk ends, since it can reach every
// automorphism.
bool has_chosen_group(const SmallTournament& t, const CycleLayout& layout, WorkCounter& counter) {
  counter.tick(10'000);
  if (layout.period() == 1 || symmetry_of(t, counter.budget()).group_order() == layout.period())
    return true;
  const SmallTournament canonical = canonical_form(t, counter.budget());
  const std::vector<Permutation> generators = symmetry_of(canonical, counter.budget()).generators;
  Random random(0);
  for (Permutation images = generators[0];;) {
    counter.tick(500);
    if (const auto listed = listed_by_cycles(images, t.order(), layout))
      return layout.matches(t, canonical, *listed, counter);
    const Permutation& step = generators[random.below(generators.size())];
    for (std::uint8_t& image : images) image = step[image];
  }
}

}  // namespace

SymmetricEnumeration::SymmetricEnumeration(const std::vector<std::size_t>& lengths,
                                           HereditaryClass::MakeTest test, const Stop& stop)
    : layout_(lengths), test_(std::move(test)) {
  WorkCounter counter(stop);
  while (root_cycles_ + 1 < lengths.size() &&
         roots_.size() <= most_root_candidates >> free_arcs(root_cycles_)) {
    std::vector<SmallTournament> larger;
    for (const SmallTournament& root : roots_) {
      for (std::uint64_t word = 0; word >> free_arcs(root_cycles_) == 0; ++word) {
        counter.tick(work_of_a_candidate);
        const SmallTournament t = layout_.extended(root, layout_.cycles()[root_cycles_], word);
        if (layout_.has_least_word(t, root_cycles_ + 1, counter)) larger.push_back(t);
      }
    }
    roots_ = std::move(larger);
    ++root_cycles_;
  }
  while (chosen_arcs_ < free_arcs(root_cycles_) && 2 * pieces() <= wanted_symmetric_pieces)
    ++chosen_arcs_;
}

void SymmetricEnumeration::visit_piece(std::size_t piece, const Visit& visit,
                                       const Stop& stop) const {
  Walk walk{visit, test_ ? test_(stop) : nullptr, WorkCounter(stop)};
  walk_piece(piece, walk);
}

void SymmetricEnumeration::visit_rest(std::size_t& next, const Visit& visit,
                                      const Stop& stop) const {
  Walk walk{visit, test_ ? test_(stop) : nullptr, WorkCounter(stop)};
  for (; next < pieces(); ++next) walk_piece(next, walk);
}

void SymmetricEnumeration::walk_piece(std::size_t piece, Walk& walk) const {
  const SmallTournament& root = roots_[piece >> chosen_arcs_];
  if (walk.test && root.order() > 0 && !walk.test(root)) return;
  const std::uint64_t words = only(free_arcs(root_cycles_) - chosen_arcs_);
  grow(root, root_cycles_, (piece & lowest_bits<Mask>(chosen_arcs_)) * words, words, walk);
}

void SymmetricEnumeration::grow(const SmallTournament& t, std::size_t cycles,
                                std::uint64_t first_word, std::uint64_t words, Walk& walk) const {
  for (std::uint64_t word = first_word; word < first_word + words; ++word) {
    walk.counter.tick(work_of_a_candidate);
    const SmallTournament larger = layout_.extended(t, layout_.cycles()[cycles], word);
    if (!layout_.has_least_word(larger, cycles + 1, walk.counter)) continue;
    if (walk.test && !walk.test(larger)) continue;
    if (cycles + 1 < layout_.cycles().size()) {
      grow(larger, cycles + 1, 0, only(free_arcs(cycles + 1)), walk);
    } else if (has_chosen_group(larger, layout_, walk.counter)) {
      walk.visit(larger);
    }
  }
}

}  // namespace tfvs::enumerate
