// Isomorph-free generation by canonical augmentation (McKay, 1998), as in augmentation.cpp. The
// canonical vertex of a digraph is one of least degree. Colours break ties where they can, and
// nauty breaks the rest. The arcs of the new vertex are chosen for one old vertex after another, so
// that a choice can be dropped as soon as it gives the new vertex too high a degree.

#include "tfvs/enumerate/digraph_augmentation.hpp"

#include <algorithm>
#include <set>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/random.hpp"

namespace tfvs::enumerate {
namespace {

// What an arc adds to the degree of its head, and to that of its tail.
constexpr std::size_t degree_of_head = SmallDigraph::max_order;
constexpr std::size_t degree_of_tail = degree_of_head + 1;
constexpr std::size_t beyond_any_degree = 2 * SmallDigraph::max_order * degree_of_tail;

// A second round of colours tells most vertices apart that the first could not.
constexpr int colouring_rounds = 2;

Mask image_of(Mask set, const Permutation& permutation) {
  Mask image = 0;
  for (const Vertex v : Members(set)) image |= only(permutation[v]);
  return image;
}

}  // namespace

SmallDigraph with_new_vertex(const SmallDigraph& digraph, std::size_t order, NewArcs arcs) {
  SmallDigraph::Rows rows{};
  for (Vertex v = 0; v < order; ++v)
    rows[v] = (digraph.out(v) & (only(order) - 1)) | ((arcs.in >> v) & 1U) << order;
  rows[order] = arcs.out;
  return {rows, order + 1};
}

DigraphAugmentation::DigraphAugmentation(DigraphClass kind, const SmallDigraph& parent,
                                         WorkCounter& counter)
    : rules_(rules_of(kind)), parent_(parent), columns_(parent.columns()), counter_(counter) {
  for (Vertex v = 0; v < parent.order(); ++v)
    degrees_[v] = degree_of_tail * size_of(parent.out(v)) + degree_of_head * size_of(columns_[v]);
}

void DigraphAugmentation::for_each_child(const MayHave& may_have, const Take& take) {
  may_have_ = &may_have;
  take_ = &take;
  const Mask all = parent_.vertices();
  if (rules_.open_pairs != OpenPairs::within_sides || all == 0)
    return try_joining(rules_.open_pairs == OpenPairs::none ? all : 0, 0);
  const Mask second_side = parent_.out(0) | columns_[0];
  try_joining(second_side, all & ~second_side);
  try_joining(all & ~second_side, second_side);
}

void DigraphAugmentation::try_joining(Mask joined, Mask apart) {
  joined_ = joined;
  apart_ = apart;
  const Degree most_per_pair = degree_of_tail + (rules_.has_two_cycles ? degree_of_head : 0);
  ceiling_[parent_.order()] = beyond_any_degree;
  floor_[parent_.order()] = 0;
  for (Vertex v = parent_.order(); v-- > 0;) {
    const Degree most = degrees_[v] + ((apart & only(v)) != 0 ? 0 : most_per_pair);
    ceiling_[v] = std::min(ceiling_[v + 1], most);
    floor_[v] = floor_[v + 1] + ((joined & only(v)) != 0 ? degree_of_head : 0);
  }
  choose_arcs(0, {{}, 0, beyond_any_degree, 0});
}

void DigraphAugmentation::choose_arcs(Vertex next, const Partial& so_far) {
  counter_.tick(15);
  if (next == parent_.order()) {
    const Mask tied = so_far.degree == so_far.least ? so_far.with_least : 0;
    if (is_least_in_orbit(so_far.arcs) && (tied == 0 || wins_tie(so_far.arcs, tied)))
      (*take_)(so_far.arcs);
    return;
  }
  // With one vertex left to join, asking would cost more than the few children that it could save.
  if (*may_have_ && next > 0 && next + 1 < parent_.order() && !(*may_have_)(next, so_far.arcs))
    return;

  const Mask bit = only(next);
  const auto go_on = [&](bool wins, bool loses) {
    const Degree own = so_far.degree + (wins ? degree_of_tail : 0) + (loses ? degree_of_head : 0);
    const Degree other =
        degrees_[next] + (wins ? degree_of_head : 0) + (loses ? degree_of_tail : 0);
    const Degree least = std::min(so_far.least, other);
    if (own + floor_[next + 1] > std::min(least, ceiling_[next + 1])) return;
    choose_arcs(next + 1,
                {{so_far.arcs.out | (wins ? bit : 0), so_far.arcs.in | (loses ? bit : 0)},
                 own,
                 least,
                 (so_far.least == least ? so_far.with_least : 0) | (other == least ? bit : 0)});
  };
  if ((joined_ & bit) == 0) go_on(false, false);
  if ((apart_ & bit) != 0) return;
  go_on(false, true);
  go_on(true, false);
  if (rules_.has_two_cycles) go_on(true, true);
}

bool DigraphAugmentation::is_least_in_orbit(NewArcs arcs) {
  if (!generators_) generators_ = symmetry_of(parent_, counter_.budget()).generators;
  if (generators_->empty()) return true;
  std::set<NewArcs> larger;
  // Each new image is larger than `arcs`, but may be smaller than the one that it came from.
  std::vector<NewArcs> waiting;
  for (NewArcs one = arcs;; one = waiting.back(), waiting.pop_back()) {
    counter_.tick(40 * generators_->size());
    for (const Permutation& generator : *generators_) {
      const NewArcs image{image_of(one.out, generator), image_of(one.in, generator)};
      if (image < arcs) return false;
      if (image != arcs && larger.insert(image).second) waiting.push_back(image);
    }
    if (waiting.empty()) return true;
  }
}

// `tied` has the old vertices whose degree is that of the new vertex. Of these and the new vertex,
// those with the highest colour stay in the running.
bool DigraphAugmentation::wins_tie(NewArcs arcs, Mask tied) const {
  return with_best_instructions([&] {
    const Vertex newest = parent_.order();
    counter_.tick(10 * newest);
    SmallDigraph::Rows out;
    SmallDigraph::Rows in;
    std::array<std::uint64_t, SmallDigraph::max_order> colours;
    for (Vertex v = 0; v <= newest; ++v) {
      out[v] = v == newest ? arcs.out : parent_.out(v) | ((arcs.in >> v) & 1U) << newest;
      in[v] = v == newest ? arcs.in : columns_[v] | ((arcs.out >> v) & 1U) << newest;
      colours[v] = mix(0, degree_of_head * size_of(out[v]) + size_of(in[v]));
    }
    const auto refined = [&](Vertex v) {
      std::uint64_t sum = 0;
      for (const Vertex w : Members(out[v])) sum += colours[w];
      for (const Vertex w : Members(in[v])) sum += std::rotl(colours[w], 29);
      return mix(colours[v], sum);
    };
    // If swapping v with the new vertex is an automorphism, either may be the canonical vertex.
    const auto is_twin = [&](Vertex v) {
      const Mask others = ~only(v) & ~only(newest);
      return (((out[v] ^ arcs.out) | (in[v] ^ arcs.in)) & others) == 0 &&
             ((arcs.out ^ arcs.in) & only(v)) == 0;
    };

    for (int round = 1;; ++round) {
      const std::uint64_t own = refined(newest);
      bool are_twins = true;
      for (const Vertex v : Members(tied)) {
        const std::uint64_t colour = refined(v);
        if (colour > own) return false;
        if (colour < own) tied &= ~only(v);
        are_twins &= colour < own || is_twin(v);
      }
      if (are_twins) return true;
      if (round == colouring_rounds) break;
      decltype(colours) next;
      for (Vertex v = 0; v <= newest; ++v) next[v] = refined(v);
      std::copy_n(next.begin(), newest + 1, colours.begin());
    }
    return is_last_vertex_canonical(with_new_vertex(parent_, newest, arcs), tied | only(newest),
                                    counter_.budget());
  });
}

}  // namespace tfvs::enumerate
