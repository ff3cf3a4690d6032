#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs {

/// The largest number of vertices that an input may have, in any format.
inline constexpr std::size_t max_input_order = 32768;

/// An instance of the feedback vertex set problem: a digraph with a name and a weight for each
/// vertex. The functions of read.hpp make an Instance from a file.
struct Instance {
  Digraph digraph{};
  /// The name of each vertex, in UTF-8. No two vertices have the same name.
  std::vector<std::string> names{};
  /// The weight of each vertex, as a whole number of units of 10^-decimal_places. For example, the
  /// weight 2.5 is stored as 25 if decimal_places is 1.
  Weights weights{};
  unsigned decimal_places = 0;
  /// For each vertex, the text that the file displays in place of the vertex's name, such as a DOT
  /// label, or "" if there is no such text. The whole list may be empty if no vertex has a label.
  std::vector<std::string> labels{};
  /// The format of the file that the instance was read from, as `--input-format` names it. The
  /// string is empty if the instance did not come from a file.
  std::string format{};
  /// The number of pairs of vertices in which each beat the other at least once in the input. A
  /// pair counts whether it was kept as a 2-cycle or was decided by majority.
  std::size_t opposite_pairs = 0;
  /// In a file with one digraph on each line, the number of this digraph's line. Otherwise 0.
  std::size_t line = 0;

  /// Returns whether any vertex has a weight other than 1, or the weights have decimal places.
  bool is_weighted() const {
    return decimal_places != 0 || weights != unit_weights(weights.size());
  }
  /// Returns the text that shows vertex `v` to the user: "label (name)", or the name alone if the
  /// vertex has no label.
  std::string caption(Vertex v) const {
    return v < labels.size() && !labels[v].empty() ? labels[v] + " (" + names[v] + ")" : names[v];
  }
};

/// Makes an instance of `digraph` in which vertex v is called names[v] and every weight is 1.
Instance named_instance(Digraph digraph, std::vector<std::string> names);

/// Makes an instance of `digraph` in which every weight is 1, and the vertices are named by the
/// numbers `first`, `first + 1` and so on.
Instance numbered_instance(Digraph digraph, std::size_t first);

/// Adds an arc between each two vertices that have no arc between them. The winner is the vertex
/// whose wins minus losses are greater. If those numbers are equal, the name that sorts first wins.
void break_ties(Instance& instance);

}  // namespace tfvs
