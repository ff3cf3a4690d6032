#pragma once

// What a statement about layers means, by its definition. Enumeration runs this code, and whatever
// SAT finds has to be confirmed by it.

#include <array>
#include <cstddef>
#include <optional>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/enumerate/family.hpp"
#include "tfvs/verify/paper/layers/case_result.hpp"

namespace tfvs::verify {

using enumerate::Family;

/// The paper's V_1(root), V_2(root), ...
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
  /// The layer with this number, counted from 1. It is empty beyond the last layer.
  Mask layer(std::size_t number) const { return number - 1 < count_ ? layers_[number - 1] : 0; }

 private:
  std::array<Mask, SmallTournament::max_order> layers_{};
  std::size_t count_ = 0;
};

enum class Root { any, min_in_degree };

/// The statement that one layer holds no member of `avoids` or, without a family, that the layer is
/// in-dominated by at most `dominated_by` vertices of the layer before.
struct LayerStatement {
  std::size_t layer = 2;
  std::optional<Family> avoids{};
  std::size_t dominated_by = 0;
  Root root = Root::any;
};

/// The vertices that may be the root under the rule `root`.
Mask allowed_roots(const SmallTournament& t, Root root);

/// Whether there are at most `count` of `dominators` such that each vertex of `set` beats one of
/// them.
bool is_in_dominated(const SmallTournament& t, Mask set, Mask dominators, std::size_t count);

CaseResult evaluate(const LayerStatement& statement, const SmallTournament& t,
                    const RootedLayers& layers);

}  // namespace tfvs::verify
