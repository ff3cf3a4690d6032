#pragma once

#include <array>
#include <utility>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::statement::invariants {

/// Detects when consecutive tournaments are *siblings*: they have the same *parent*, which is the
/// tournament without its last vertex. The generator produces siblings in runs, so an invariant can
/// compute tables about the parent once and use them for the whole run.
class LastParent {
 public:
  /// Tournaments that differ only in their last vertex can share precomputed lookup tables, if they
  /// have at most this many vertices. Beyond that, the tables cost more than they save.
  static constexpr std::size_t max_child_order = 16;

  /// Call this for each tournament in turn. Returns whether it is worth precomputing lookup tables
  /// for `t` minus its last vertex. It is if two successive tournaments among the last three, `t`
  /// included, differed only in their last vertex, and `t` has 3 to max_child_order vertices.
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

  /// Calls `make` to precompute an invariant's lookup tables for `t` minus its last vertex, where
  /// `t` was last passed to is_worth_tables(). Does nothing if the present tables are for that same
  /// subtournament.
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
