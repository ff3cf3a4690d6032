#pragma once

// The classes of digraphs on which `tfvs certify` tests solvers. An *oriented* graph has no loop
// and no 2-cycle, a *loopless* digraph may have 2-cycles, and a *digraph* may have both.

#include <array>
#include <optional>
#include <string>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::enumerate {

enum class DigraphClass { tournament, bipartite, oriented, loopless, digraph };

inline constexpr std::array digraph_class_names{"tournament", "bipartite", "oriented", "loopless",
                                                "digraph"};
/// Users may also call the class `loopless` by this name, since the PACE 2022 challenge used it.
inline constexpr const char* other_name_of_loopless = "pace";

inline const char* name_of(DigraphClass kind) {
  return digraph_class_names.at(static_cast<std::size_t>(kind));
}

/// The noun for one digraph of the class `kind`, such as "oriented graph".
inline std::string member_noun(DigraphClass kind) {
  return std::array{"tournament", "bipartite tournament", "oriented graph", "loopless digraph",
                    "digraph"}
      .at(static_cast<std::size_t>(kind));
}

/// Returns whether a digraph stays in the class `kind` when any of its arcs is deleted.
inline bool has_free_arcs(DigraphClass kind) {
  return kind >= DigraphClass::oriented;
}

inline bool has_two_cycles(DigraphClass kind) {
  return kind >= DigraphClass::loopless;
}

/// Returns a message that says why `digraph` is not in the class `kind`, or nothing if it is in the
/// class. The message numbers the vertices from 1.
std::optional<std::string> why_not_in(DigraphClass kind, const Digraph& digraph);

/// Returns the out-neighbours of each vertex, from which Digraph::with_short_cycles() builds a
/// digraph again.
std::vector<VertexSet> rows_of(const Digraph& digraph);

/// Returns a copy of `digraph` in which the arc from `from` to `to` is added if it was absent, and
/// removed if it was present.
Digraph with_arc_toggled(const Digraph& digraph, Vertex from, Vertex to);

/// A list of all digraphs of one class on a small number of vertices, up to isomorphism. The
/// sequence and the labels do not depend on the version of nauty. Do not use this for tournaments,
/// which have a faster generator.
class SmallMembers {
 public:
  static std::size_t max_order(DigraphClass kind);

  /// Lists the digraphs of the class `kind` on `order` vertices. For bipartite tournaments, the
  /// first side of the bipartition has `first_side` vertices, and isomorphisms may not swap the
  /// sides. Throws InputError if `order` is above max_order(kind), and Stopped if `stop` asks.
  SmallMembers(DigraphClass kind, std::size_t order, std::size_t first_side, const Stop& stop = {});

  std::size_t size() const { return members_.size(); }
  Digraph operator[](std::size_t index) const;

 private:
  using Rows = std::array<std::uint16_t, 12>;

  std::size_t order_;
  std::vector<Rows> members_;
};

/// How many random models, called shapes, seeded_member() can draw a digraph from.
inline constexpr std::size_t seeded_shapes = 6;

/// Draws a random digraph of the class `kind` on `order` vertices. `shape`, which is below
/// seeded_shapes, selects one of several random models on which solvers tend to fail. The class
/// `loopless` has no such models, and is drawn by hard_member().
Digraph seeded_member(DigraphClass kind, std::size_t order, std::size_t shape, Random& random);

}  // namespace tfvs::enumerate
