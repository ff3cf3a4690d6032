#include "tfvs/enumerate/augmentation.hpp"

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/random.hpp"

namespace tfvs {
namespace {

using Colours = std::array<std::uint64_t, SmallTournament::max_order>;

Colours colours_by_score(const SmallTournament& t) {
  Colours colours;
  for (Vertex v = 0; v < t.order(); ++v) colours[v] = mix(0, size_of(t.out(v)));
  return colours;
}

// A clash of hashes only leaves more to nauty: the colour is an invariant all the same.
std::uint64_t refined_colour(const SmallTournament& t, const Colours& colours, Vertex v) {
  std::uint64_t sum = 0;
  for (const Vertex beaten : Members(t.out(v))) sum += colours[beaten];
  return mix(colours[v], sum);
}

// An automorphism of a tournament has odd order, so it moves three vertices of one colour.
bool is_plainly_rigid(const SmallTournament& t) {
  Colours colours = colours_by_score(t);
  Mask suspects = t.vertices();
  for (int round = 0; round < 4; ++round) {
    Mask alike = 0;
    for (Mask rest = suspects; rest != 0;) {
      Mask same = 0;
      const std::uint64_t colour = colours[lowest(rest)];
      for (const Vertex v : Members(rest)) same |= colours[v] == colour ? only(v) : 0;
      if (size_of(same) >= 3) alike |= same;
      rest &= ~same;
    }
    if (alike == 0) return true;
    suspects = alike;
    Colours refined = colours;
    for (const Vertex v : Members(suspects)) refined[v] = refined_colour(t, colours, v);
    colours = refined;
  }
  return false;
}

}  // namespace

Augmentation::Augmentation(const SmallTournament& parent) : min_score_(parent.order()) {
  const bool rigid = with_best_instructions([&] {
    for (Vertex v = 0; v < parent.order(); ++v) {
      const std::size_t score = size_of(parent.out(v));
      with_score_[score] |= only(v);
      min_score_ = std::min(min_score_, score);
    }
    return is_plainly_rigid(parent);
  });
  if (!rigid) generators_ = symmetry_of(parent).generators;
}

bool Augmentation::wins_tie(const SmallTournament& child, Mask tied) {
  const Vertex newest = child.order() - 1;
  tied = with_best_instructions([&] {
    const Colours colours = colours_by_score(child);
    return strongest_among(
        child, maximising(tied, [&](Vertex v) { return refined_colour(child, colours, v); }));
  });
  if (tied == only(newest) || (tied & only(newest)) == 0) return tied == only(newest);
  const Symmetry symmetry = symmetry_of(child);
  const auto* const chosen =
      std::find_if(symmetry.canonical_order.begin(), symmetry.canonical_order.end(),
                   [&](Vertex v) { return (tied & only(v)) != 0; });
  return symmetry.orbit[*chosen] == symmetry.orbit[newest];
}

bool Augmentation::is_least_in_orbit(Mask beaten) const {
  std::vector<Mask> orbit{beaten};
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    for (const Permutation& generator : generators_) {
      Mask image = 0;
      for (const Vertex v : Members(orbit[i])) image |= only(generator[v]);
      if (image < beaten) return false;
      if (std::find(orbit.begin(), orbit.end(), image) == orbit.end()) orbit.push_back(image);
    }
  }
  return true;
}

}  // namespace tfvs
