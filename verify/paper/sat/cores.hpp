#pragma once

// Every counterexample to a layer statement contains a small *core*: the vertices that show the
// failure and, layer by layer up to the root, a minimal set of parents. docs/proofs.md has the
// argument.

#include <cstddef>
#include <string>
#include <vector>

#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/paper/sat/requirements.hpp"

namespace tfvs::verify {

/// The sizes of the layers. Vertices are numbered layer by layer, from the root 0.
struct Profile {
  std::vector<std::size_t> sizes;

  std::size_t order() const;
  /// The vertices of the layer with this number, counted from 1.
  Mask layer(std::size_t number) const;
  /// The sizes as text, such as "1-2-3-3".
  std::string name() const;
};

/// The profiles that the cores of at most `max_order` vertices have, smallest first.
std::vector<Profile> core_profiles(const LayerStatement& statement, std::size_t max_order);

/// No core of the statement has more vertices than this.
std::size_t largest_core_order(const LayerStatement& statement);

/// Requires the first vertices to lie in the profile's layers, as far as the arcs among them say.
void require_layers(TournamentFormula& formula, const Profile& profile);

/// Requires that the i-th of `owners` has the i-th of `others` to itself: `related` holds for that
/// pair, and for no other owner with that vertex. A minimal set of owners has this property, up to
/// renaming.
void require_private(TournamentFormula& formula, Mask owners, Mask others,
                     const std::function<int(Vertex other, Vertex owner)>& related);

/// Requires the first vertices to be a core of this profile, in which the statement fails.
void require_core(TournamentFormula& formula, const LayerStatement& statement,
                  const Profile& profile);

}  // namespace tfvs::verify
