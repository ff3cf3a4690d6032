#pragma once

#include <array>
#include <utility>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::statement::invariants {

/// Generated tournaments come in runs of *siblings*, which differ only in their last vertex and can
/// share tables about their parent.
class LastParent {
 public:
  /// A larger parent has tables that are too large for its few children.
  static constexpr std::size_t max_child_order = 16;

  /// Notes the parent of `t`, and says whether tables for it will pay: if `t` or the tournament
  /// before it has followed a sibling.
  bool is_worth_tables(const SmallTournament& t) {
    if (t.order() < 3 || t.order() > max_child_order) return false;
    const Vertex last = t.order() - 1;
    Mask differences = std::exchange(child_order_, t.order()) ^ t.order();
    for (Vertex v = 0; v < max_child_order; ++v) {
      const Mask row = t.rows()[v] & (v < last ? ~only(last) : 0);
      differences |= std::exchange(rows_[v], row) ^ row;
    }
    has_tables_ &= differences == 0;
    return std::exchange(followed_sibling_, differences == 0) || followed_sibling_;
  }

  /// Calls `make` unless that has succeeded for this parent.
  void make_tables_once(const auto& make) {
    if (!has_tables_) make();
    has_tables_ = true;
  }

 private:
  std::array<Mask, max_child_order> rows_{};
  std::size_t child_order_ = 0;
  bool followed_sibling_ = false;
  bool has_tables_ = false;
};

}  // namespace tfvs::statement::invariants
