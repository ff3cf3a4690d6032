#pragma once

// Evaluates statements about the layers of a tournament, which group its vertices by their distance
// to a root vertex. The code follows the definitions directly, without SAT. It serves to check all
// small tournaments, and to confirm each counterexample that a SAT solver finds.

#include <array>
#include <cstddef>
#include <optional>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/enumerate/family.hpp"
#include "tfvs/verify/paper/layers/case_result.hpp"

namespace tfvs::verify {

using enumerate::Family;

/// Groups the vertices of a tournament by their distance to a root vertex. Layer i holds the
/// vertices whose shortest path to the root has i - 1 arcs. Mnich, Vassilevska Williams and Végh
/// call this set V_i(root).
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
  /// Returns the vertices whose shortest path to the root vertex has `number` - 1 arcs, so layer 1
  /// is the root itself. The set is empty if there are no such vertices.
  Mask layer(std::size_t number) const { return number - 1 < count_ ? layers_[number - 1] : 0; }

 private:
  std::array<Mask, SmallTournament::max_order> layers_{};
  std::size_t count_ = 0;
};

enum class Root { any, min_in_degree };

/// A claim about a tournament with a chosen root vertex. Let L be the set of vertices whose
/// shortest path to the root has `layer` - 1 arcs. If `avoids` is set, the claim is that L has no
/// subtournament in the family `avoids`. Otherwise it is that each vertex of L beats a member of
/// one set D, made of at most `dominated_by` vertices that are one step nearer to the root.
struct LayerStatement {
  std::size_t layer = 2;
  std::optional<Family> avoids{};
  std::size_t dominated_by = 0;
  Root root = Root::any;
};

/// Returns all vertices of `t` if `root` is Root::any, and otherwise those of minimum in-degree. A
/// claim about distances to a root vertex is checked with each of them as the root.
Mask allowed_roots(const SmallTournament& t, Root root);

/// Returns whether `dominators` has a subset of at most `count` vertices such that each vertex of
/// `set` beats a vertex of that subset.
bool is_in_dominated(const SmallTournament& t, Mask set, Mask dominators, std::size_t count);

CaseResult evaluate(const LayerStatement& statement, const SmallTournament& t,
                    const RootedLayers& layers);

}  // namespace tfvs::verify
