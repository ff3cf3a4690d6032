#pragma once

// The classes of digraphs that a job can be about. Each class is closed under deleting vertices.

#include <array>
#include <functional>
#include <optional>
#include <string>

#include "tfvs/core/digraph.hpp"

namespace tfvs {

/// The seeds of `tfvs certify` depend on the numbers of these values, so a new class goes last.
enum class DigraphClass { tournament, bipartite, oriented, loopless, digraph, semicomplete };

/// Says which pairs of vertices in a digraph may be *open*, which means that no arc joins them.
enum class OpenPairs {
  none,
  any,
  /// The vertices form two sides, and exactly the pairs within a side are open. A side may be
  /// empty.
  within_sides,
};

/// The definition of a class of digraphs. The generator, the variables of a SAT formula, the steps
/// of annealing and the test for membership all follow from this.
struct ClassRules {
  const char* name;
  /// The noun for one member, such as "oriented graph". Its plural ends in s.
  const char* noun;
  OpenPairs open_pairs;
  bool has_two_cycles = false;
  /// Only `tfvs certify` takes a class with loops.
  bool has_loops = false;
  /// Up to this many vertices, the class has few enough members to list them all in seconds.
  std::size_t quick_order;
};

inline constexpr std::array<ClassRules, 6> class_table{{
    {"tournament", "tournament", OpenPairs::none, false, false, 10},
    {"bipartite", "bipartite tournament", OpenPairs::within_sides, false, false, 12},
    {"oriented", "oriented graph", OpenPairs::any, false, false, 7},
    {"loopless", "loopless digraph", OpenPairs::any, true, false, 6},
    {"digraph", "digraph", OpenPairs::any, true, true, 5},
    {"semicomplete", "semicomplete digraph", OpenPairs::none, true, false, 7},
}};

/// The classes that statements can be about, in the order in which messages name them.
inline constexpr std::array statement_classes{DigraphClass::tournament, DigraphClass::oriented,
                                              DigraphClass::semicomplete, DigraphClass::loopless,
                                              DigraphClass::bipartite};

/// `tfvs certify` also knows the class `loopless` by this name, since the PACE 2022 challenge used
/// it.
inline constexpr const char* other_name_of_loopless = "pace";

constexpr const ClassRules& rules_of(DigraphClass kind) {
  return class_table.at(static_cast<std::size_t>(kind));
}

inline const char* name_of(DigraphClass kind) {
  return rules_of(kind).name;
}

/// The noun for one digraph of the class `kind`, such as "oriented graph".
inline std::string member_noun(DigraphClass kind) {
  return rules_of(kind).noun;
}

/// The noun for one digraph of the class `kind` with its article, such as "an oriented graph".
inline std::string a_member(DigraphClass kind) {
  return (kind == DigraphClass::oriented ? "an " : "a ") + member_noun(kind);
}

/// Returns whether a digraph stays in the class `kind` when any of its arcs is deleted.
inline bool has_free_arcs(DigraphClass kind) {
  return rules_of(kind).open_pairs == OpenPairs::any;
}

inline bool has_two_cycles(DigraphClass kind) {
  return rules_of(kind).has_two_cycles;
}

/// A function that gives the words by which a message refers to a vertex.
using NameOfVertex = std::function<std::string(Vertex)>;

/// Returns "vertex 0" for the first vertex, and so on.
std::string numbered_vertex(Vertex v);

/// Returns a clause that says why `digraph` is not in the class `kind`, and names a pair of
/// vertices that is at fault. Returns nothing if `digraph` is in the class.
std::optional<std::string> why_not_in(DigraphClass kind, const Digraph& digraph,
                                      const NameOfVertex& name = numbered_vertex);

}  // namespace tfvs
