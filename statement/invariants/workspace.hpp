#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::statement {

/// A witness of a value: lists of vertices, such as one set, the colour classes or some arcs.
using VertexLists = std::vector<std::vector<Vertex>>;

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

/// What the invariants of one thread keep between tournaments.
struct Workspace {
  explicit Workspace(const Stop& stop) : counter(stop) {}

  /// Adds a set to the witness, if one is wanted.
  void show(Mask set) const {
    if (witness == nullptr) return;
    witness->emplace_back();
    for (const Vertex v : Members(set)) witness->back().push_back(v);
  }

  WorkCounter counter;
  VertexLists* witness = nullptr;

  struct Siblings {
    LastParent parent;
    std::size_t parent_max_transitive = 0;
    /// A last vertex fits into the largest transitive set `sets[i]` if it beats just `tails[i]`.
    /// Siblings are small, and narrow words let one instruction test many.
    std::vector<std::uint32_t> sets;
    std::vector<std::uint32_t> tails;
  } siblings;

  /// For each vertex set of `of`, the fewest backward arcs in an order of it.
  struct BackwardArcs {
    SmallTournament of;
    std::vector<std::uint8_t> fewest;
    /// For each set that a last vertex may beat, the fewest in the child of `parent`.
    LastParent parent;
    std::vector<std::uint8_t> of_children;
  } backward_arcs;

  struct Paths {
    /// For each vertex set and each member, the paths through that set that begin, or end, there.
    std::vector<std::uint64_t> from;
    std::vector<std::uint64_t> to;
    /// For each u and w, the ways to cover `parent` by a path to u and a path from w. A last vertex
    /// can join these, and its own index stands for an empty path.
    LastParent parent;
    std::array<std::array<std::uint64_t, LastParent::max_child_order>, LastParent::max_child_order>
        pairs;
  } paths;
};

}  // namespace tfvs::statement
