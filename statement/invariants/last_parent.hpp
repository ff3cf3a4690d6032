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
  /// The largest tournament for which tables about its first n - 1 vertices are used. Beyond this
  /// order, the tables are too large for the few tournaments that would share them.
  static constexpr std::size_t max_child_order = 16;

  /// Remembers the *parent* of `t`, which is `t` without its last vertex, and says whether tables
  /// about that parent are likely to pay. They are if `t`, or the tournament before `t`, had the
  /// same parent as its predecessor.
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

  /// Calls `make` to build the tables about the current tournament without its last vertex, unless
  /// an earlier call has built the tables for that same subtournament.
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
