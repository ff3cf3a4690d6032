#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs {

/// The most vertices that any reader accepts.
inline constexpr std::size_t max_input_order = 32768;

/// What reading ends in.
struct Instance {
  Digraph digraph{};
  /// Distinct, in UTF-8.
  std::vector<std::string> names{};
  /// In units of 10^-decimal_places.
  Weights weights{};
  unsigned decimal_places = 0;
  /// What the file shows in place of each name, as DOT can. Empty where it shows the name.
  std::vector<std::string> labels{};
  /// The format that it was read from, as `--input-format` names it. Empty if it came from no file.
  std::string format{};
  /// The pairs that had results both ways, whether a majority settled them or they are 2-cycles.
  std::size_t opposite_pairs = 0;

  bool is_weighted() const {
    return decimal_places != 0 || weights != unit_weights(weights.size());
  }
  /// For people: the name, after its label if it has one.
  std::string caption(Vertex v) const {
    return v < labels.size() && !labels[v].empty() ? labels[v] + " (" + names[v] + ")" : names[v];
  }
};

/// With unit weights.
Instance named_instance(Digraph digraph, std::vector<std::string> names);

/// With unit weights, and the names first, first + 1, ...
Instance numbered_instance(Digraph digraph, std::size_t first);

/// Gives each open pair to the side with the better win-loss balance, then to the earlier name.
void break_ties(Instance& instance);

}  // namespace tfvs
