#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs {

/// The most vertices that any reader accepts.
inline constexpr std::size_t max_input_order = 32768;

/// A problem to solve: a digraph with a name and a weight for each vertex. The functions of
/// read.hpp make one from a file.
struct Instance {
  Digraph digraph{};
  /// The name of each vertex. Names are distinct, and in UTF-8.
  std::vector<std::string> names{};
  /// The weight of each vertex, in units of 10^-decimal_places: 2.5 is 25 with one place.
  Weights weights{};
  unsigned decimal_places = 0;
  /// For each vertex, the label that the file shows in place of its name, as DOT can, or else "".
  std::vector<std::string> labels{};
  /// The file's format, as `--input-format` names it. Empty if the instance came from no file.
  std::string format{};
  /// The number of pairs with results both ways, whether a majority settled them or not.
  std::size_t opposite_pairs = 0;

  /// Whether the weights were given, or differ from 1.
  bool is_weighted() const {
    return decimal_places != 0 || weights != unit_weights(weights.size());
  }
  /// How to show a vertex to people: "label (name)", or the name alone if there is no label.
  std::string caption(Vertex v) const {
    return v < labels.size() && !labels[v].empty() ? labels[v] + " (" + names[v] + ")" : names[v];
  }
};

/// The instance with these names and unit weights.
Instance named_instance(Digraph digraph, std::vector<std::string> names);

/// The instance with unit weights and the names first, first + 1, ...
Instance numbered_instance(Digraph digraph, std::size_t first);

/// Makes the digraph complete. Each open pair goes to the side with more wins minus losses, or else
/// to the side whose name sorts first.
void break_ties(Instance& instance);

}  // namespace tfvs
