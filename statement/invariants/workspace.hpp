#pragma once

#include <cstdint>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::statement {

/// A witness of a value: lists of vertices, such as one set, the colour classes or some arcs.
using VertexLists = std::vector<std::vector<Vertex>>;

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

  /// Work that siblings share. Generated tournaments come in runs that differ only in their last
  /// vertex.
  struct Siblings {
    SmallTournament::Rows parent_rows{};
    std::size_t order = 0;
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
  } backward_arcs;

  std::vector<std::uint64_t> path_counts;
};

}  // namespace tfvs::statement
