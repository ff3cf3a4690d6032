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

  /// Returns whether an invariant should precompute lookup tables for `t` minus its last vertex.
  /// Such tables pay off when successive tournaments differ only in their last vertex, so call this
  /// for each tournament in turn. The result is true if `t` or the tournament before it differed in
  /// only that way from its predecessor, and `t` has 3 to max_child_order vertices.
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

  /// Lets tournaments that differ only in their last vertex share an invariant's lookup tables.
  /// Call this after is_worth_tables(t). It calls `make` to compute the tables for t minus its last
  /// vertex, unless the tables that were made last are still valid.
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
