#pragma once

// The classes of digraphs on which solvers are certified. An *oriented* graph has no loop and no
// 2-cycle, and a *digraph* may have both.

#include <array>
#include <optional>
#include <string>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::enumerate {

enum class DigraphClass { tournament, bipartite, oriented, digraph };

inline constexpr std::array digraph_class_names{"tournament", "bipartite", "oriented", "digraph"};

inline const char* name_of(DigraphClass kind) {
  return digraph_class_names.at(static_cast<std::size_t>(kind));
}

/// What one member is called, such as "oriented graph".
inline std::string member_noun(DigraphClass kind) {
  return std::array{"tournament", "bipartite tournament", "oriented graph", "digraph"}.at(
      static_cast<std::size_t>(kind));
}

/// What keeps the digraph out of the class, if anything does. Vertices count from 1.
std::optional<std::string> why_not_in(DigraphClass kind, const Digraph& digraph);

/// The digraph with the arc if it lacked it, and else without it.
Digraph with_arc_toggled(const Digraph& digraph, Vertex from, Vertex to);

/// The members of a class on few vertices, up to isomorphism. Their order and labels do not depend
/// on the version of nauty. Not for tournaments, which have a faster generator.
class SmallMembers {
 public:
  static std::size_t max_order(DigraphClass kind);

  /// For bipartite tournaments, the first side has `first_side` vertices, and an isomorphism keeps
  /// the sides. Throws InputError above max_order(), and Stopped.
  SmallMembers(DigraphClass kind, std::size_t order, std::size_t first_side, const Stop& stop = {});

  std::size_t size() const { return members_.size(); }
  Digraph operator[](std::size_t index) const;

 private:
  using Rows = std::array<std::uint16_t, 12>;

  std::size_t order_;
  std::vector<Rows> members_;
};

/// The number of shapes of seeded_member().
inline constexpr std::size_t seeded_shapes = 6;

/// A larger member in one of several shapes on which solvers tend to fail.
Digraph seeded_member(DigraphClass kind, std::size_t order, std::size_t shape, Random& random);

}  // namespace tfvs::enumerate
