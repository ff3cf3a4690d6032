#pragma once

// Reduces a statement about a *layer* of a tournament (the vertices at one distance to a root
// vertex) to finitely many SAT problems. Every counterexample to such a statement contains a small
// counterexample, called its *core*. The core consists of the vertices that show the failure and,
// in each earlier layer, a minimal set of vertices that keeps them at their distance.
// docs/proofs.md has the argument.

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
  /// Returns the numbers of vertices in the layers as text, such as "1-2-3-3".
  std::string name() const;
};

/// Splits a SAT proof of `statement`, a claim about distances to a root vertex, into cases. Each
/// case is a possible shape of a minimal counterexample: its number of vertices at each distance to
/// the root. Returns the shapes with at most `max_order` vertices, the smallest first.
std::vector<Profile> core_profiles(const LayerStatement& statement, std::size_t max_order);

/// Returns an upper bound on the number of vertices of a *core*: a counterexample to `statement`
/// that has been cut down to the vertices needed to show the failure.
std::size_t largest_core_order(const LayerStatement& statement);

/// Adds clauses which say that the first vertices of the formula's tournament lie at given
/// distances to vertex 0. `profile` says how many consecutive vertices lie at distance 0, 1, 2 and
/// so on. Only paths among those first vertices are taken into account.
void require_layers(TournamentFormula& formula, const Profile& profile);

/// Adds clauses that give each vertex of `owners` a private partner: the i-th vertex of `others` is
/// related to the i-th vertex of `owners`, and to no other owner. `related` returns the literal for
/// the relation, such as "`other` beats `owner`". Up to renumbering, such partners exist whenever
/// `owners` is a minimal set in which each of `others` has a related vertex.
void require_private(TournamentFormula& formula, Mask owners, Mask others,
                     const std::function<int(Vertex other, Vertex owner)>& related);

/// Adds clauses which say that the first vertices of the formula's tournament form a *core*: a
/// counterexample to `statement` that has been cut down to the vertices needed to show the failure.
/// `profile` says how many of those vertices lie at each distance to the root, vertex 0.
void require_core(TournamentFormula& formula, const LayerStatement& statement,
                  const Profile& profile);

}  // namespace tfvs::verify
