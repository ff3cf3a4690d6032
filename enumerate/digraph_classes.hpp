#pragma once

// The classes of digraphs on which `tfvs certify` tests solvers. An *oriented* graph has no loop
// and no 2-cycle, a *loopless* digraph may have 2-cycles, and a *digraph* may have both.

#include <array>
#include <optional>
#include <string>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"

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

/// How many random models, called shapes, seeded_member() can draw a digraph from.
inline constexpr std::size_t seeded_shapes = 6;

/// Draws a random digraph of the class `kind` on `order` vertices. `shape`, which is below
/// seeded_shapes, selects one of several random models on which solvers tend to fail. The class
/// `loopless` has no such models, and is drawn by hard_member().
Digraph seeded_member(DigraphClass kind, std::size_t order, std::size_t shape, Random& random);

}  // namespace tfvs::enumerate
