#pragma once

// The statements of a DOT digraph, with Graphviz's rules for groups and defaults. Graphviz's own
// parser keeps global state, and holds every edge between two groups one by one.

#include <span>
#include <string>
#include <vector>

#include "tfvs/core/vertex_set.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// The arrowheads of an edge, as its attribute `dir` gives them.
struct Arrows {
  bool forward = true;
  bool back = false;
};

/// An edge from each tail to each head.
struct DotEdges {
  std::span<const Vertex> tails;
  std::span<const Vertex> heads;
  Arrows arrows;
  /// The statement gives `dir` itself, and so also changes an edge that exists.
  bool sets_arrows = false;
  /// Edges with the same ends and the same key are one edge.
  std::optional<std::string> key;
  /// In a strict digraph, all edges with the same ends are one edge.
  bool is_strict = false;
  std::size_t line = 0;
};

struct DotNodes {
  /// The nodes' IDs, in the order of their first mention.
  std::vector<std::string> names;
  /// The nodes' labels, as plain text on one line. Empty for a node that shows its ID.
  std::vector<std::string> labels;
  /// The first line on which a name such as 2b counts as two, or 0.
  std::size_t split_name_line = 0;
};

DotNodes parse_dot(const Source& source, const std::function<void(const DotEdges&)>& take);

}  // namespace tfvs::io
