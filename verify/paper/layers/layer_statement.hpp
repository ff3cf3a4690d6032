#pragma once

// Evaluates statements about layers directly from their definition. The layers of a tournament
// group its vertices by their distance to a root vertex. Exhaustive checks run this code, and every
// counterexample that SAT finds is confirmed by it.

#include <array>
#include <cstddef>
#include <optional>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/enumerate/family.hpp"
#include "tfvs/verify/paper/layers/case_result.hpp"

namespace tfvs::verify {

using enumerate::Family;

/// The layers of a tournament for one root vertex. Layer i holds the vertices whose shortest path
/// to the root has i - 1 arcs. The paper calls it V_i(root).
class RootedLayers {
 public:
  RootedLayers() = default;
  RootedLayers(const SmallTournament& t, Vertex root) { assign(t, root); }

  void assign(const SmallTournament& t, Vertex root) {
    count_ = 0;
    Mask unseen = t.vertices();
    for (Mask layer = only(root); layer != 0;) {
      layers_[count_++] = layer;
      unseen &= ~layer;
      layer = in_neighbours(t, layer, unseen);
    }
  }

  std::size_t count() const { return count_; }
  /// Returns layer `number`, which holds the vertices at distance `number` - 1 to the root. The set
  /// is empty beyond the last layer.
  Mask layer(std::size_t number) const { return number - 1 < count_ ? layers_[number - 1] : 0; }

 private:
  std::array<Mask, SmallTournament::max_order> layers_{};
  std::size_t count_ = 0;
};

enum class Root { any, min_in_degree };

/// A statement about one layer of a tournament: the vertices at distance `layer` - 1 to a root
/// vertex. If `avoids` is set, the layer contains no member of that family. Otherwise the previous
/// layer has a set of at most `dominated_by` vertices such that each vertex of the layer beats one
/// of them.
struct LayerStatement {
  std::size_t layer = 2;
  std::optional<Family> avoids{};
  std::size_t dominated_by = 0;
  Root root = Root::any;
};

/// Returns the vertices of `t` that may be chosen as the root: all vertices, or only those of
/// minimum in-degree, as `root` says.
Mask allowed_roots(const SmallTournament& t, Root root);

/// Returns whether `dominators` has a subset of at most `count` vertices such that each vertex of
/// `set` beats a vertex of that subset.
bool is_in_dominated(const SmallTournament& t, Mask set, Mask dominators, std::size_t count);

CaseResult evaluate(const LayerStatement& statement, const SmallTournament& t,
                    const RootedLayers& layers);

}  // namespace tfvs::verify
