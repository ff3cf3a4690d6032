#pragma once

#include <cstdint>
#include <vector>

#include "tfvs/enumerate/family.hpp"

namespace tfvs::enumerate {

/// A new vertex, as the set of the vertices that it beats. The generator stays below 32 vertices,
/// and a vector register holds twice as many of these as of Masks.
using NewVertex = std::uint32_t;
inline constexpr std::size_t new_vertex_bits = 32;

/// Decides which new vertices keep a tournament free of a family.
class ExtensionFilter {
 public:
  explicit ExtensionFilter(Family family);

  bool forbids_single_vertex() const;

  /// Drops the candidates that form a member together with the last vertex of `t`. Copies without
  /// that vertex were ruled out a level higher, where the candidates come from.
  void drop_forbidden(const SmallTournament& t, std::vector<NewVertex>& candidates,
                      WorkCounter& counter) const;

  /// A look-up table for the family's members of one order up to 7. A *code* lists the arcs among
  /// the vertices chosen so far, vertex by vertex.
  struct Table {
    std::size_t order = 0;
    /// By the code of order-1 vertices: which of the 64 ways to add one more give a member.
    std::vector<std::uint64_t> completions;
    /// By the code of order-2 vertices: whether some labelled member begins with that code.
    std::vector<std::uint8_t> can_complete;
  };

 private:
  bool forms_large_member(const SmallTournament& t, Mask candidate, WorkCounter& counter) const;

  Family family_;
  std::vector<Table> tables_;
  std::vector<std::size_t> untabled_orders_;
};

}  // namespace tfvs::enumerate
