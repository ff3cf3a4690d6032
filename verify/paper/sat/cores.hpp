#pragma once

// The layers of a tournament group its vertices by their distance to a root vertex. Every
// counterexample to a statement about a layer contains a small counterexample, called its *core*.
// The core consists of the vertices that show the failure and, in each earlier layer, a minimal set
// of vertices that keeps them at their distance. docs/proofs.md has the argument.

#include <cstddef>
#include <string>
#include <vector>

#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/paper/sat/requirements.hpp"

namespace tfvs::verify {

/// The number of vertices in each layer of a tournament, where a layer is the set of vertices at
/// one distance to the root. The root is vertex 0, and the other vertices are numbered layer by
/// layer.
struct Profile {
  std::vector<std::size_t> sizes;

  std::size_t order() const;
  /// Returns the vertices of layer `number`, which are those at distance `number` - 1 to the root.
  Mask layer(std::size_t number) const;
  /// Returns the sizes as text, such as "1-2-3-3".
  std::string name() const;
};

/// Returns every sequence of layer sizes that a core with at most `max_order` vertices can have,
/// with the fewest vertices first. A core is the minimal part of a counterexample to `statement`
/// that still shows the failure, and a layer is the set of vertices at one distance to the root.
std::vector<Profile> core_profiles(const LayerStatement& statement, std::size_t max_order);

/// Returns an upper bound on the number of vertices in a core, which is the minimal part of a
/// counterexample to `statement` that still shows the failure.
std::size_t largest_core_order(const LayerStatement& statement);

/// Adds clauses which say that the first vertices of `formula` have the distances to vertex 0 that
/// `profile` gives them. Only paths among those first vertices are taken into account.
void require_layers(TournamentFormula& formula, const Profile& profile);

/// Adds clauses which give each vertex of `owners` a private partner in `others`: the i-th of
/// `others` is `related` to the i-th owner, and to no other owner. `related` returns the literal
/// for a pair. A minimal set of owners that covers `others` has such partners, up to renaming.
void require_private(TournamentFormula& formula, Mask owners, Mask others,
                     const std::function<int(Vertex other, Vertex owner)>& related);

/// Adds clauses which say that the first vertices of `formula` form a core: a minimal part of a
/// counterexample that shows the failure of `statement`. `profile` says how many of those vertices
/// lie at each distance to the root, vertex 0.
void require_core(TournamentFormula& formula, const LayerStatement& statement,
                  const Profile& profile);

}  // namespace tfvs::verify
