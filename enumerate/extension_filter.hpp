#pragma once

#include <cstdint>
#include <vector>

#include "tfvs/enumerate/family.hpp"

namespace tfvs::enumerate {

/// A way to add a vertex to a tournament, given as the bit set of the vertices that the new vertex
/// beats. 32 bits suffice for the generator, and a SIMD register holds twice as many of these sets
/// as of the 64-bit Mask.
using NewVertex = std::uint32_t;
inline constexpr std::size_t new_vertex_bits = 32;

/// Decides which ways of adding a vertex to a tournament create no subtournament that belongs to a
/// forbidden family.
class ExtensionFilter {
 public:
  explicit ExtensionFilter(Family family);

  bool forbids_single_vertex() const;

  /// Removes from `candidates` each new vertex that would create a forbidden subtournament
  /// containing both the new vertex and the last vertex of `t`. The caller must already have ruled
  /// out the forbidden subtournaments that avoid the last vertex of `t`.
  void drop_forbidden(const SmallTournament& t, std::vector<NewVertex>& candidates,
                      WorkCounter& counter) const;

  /// A look-up table that recognises the forbidden tournaments of one order, which is at most 7. It
  /// is indexed by the *code* of a list of vertices: one bit for each arc among them, vertex by
  /// vertex.
  struct Table {
    std::size_t order = 0;
    /// The index encodes the arcs among `order` - 1 vertices. The entry has one bit for each of the
    /// up to 64 ways to add a vertex, which is set if the result is a forbidden tournament.
    std::vector<std::uint64_t> completions;
    /// The index encodes the arcs among `order` - 2 vertices. The entry says whether two more
    /// vertices can complete them to a forbidden tournament.
    std::vector<std::uint8_t> can_complete;
  };

 private:
  bool forms_large_member(const SmallTournament& t, Mask candidate, WorkCounter& counter) const;

  Family family_;
  std::vector<Table> tables_;
  std::vector<std::size_t> untabled_orders_;
};

}  // namespace tfvs::enumerate
