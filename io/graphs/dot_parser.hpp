#pragma once

// This parser reads the statements of a DOT digraph, and follows Graphviz's rules for subgraphs and
// default attributes. Graphviz's own parser is not used, because it keeps global state and stores
// each edge of a statement such as `{a b} -> {c d}` separately.

#include <span>
#include <string>
#include <vector>

#include "tfvs/core/vertex_set.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Says at which ends a DOT edge has an arrowhead, as the edge's attribute `dir` specifies.
struct Arrows {
  bool forward = true;
  bool back = false;
};

/// The edges that one `->` in a DOT file creates, as in `{a b} -> {c d}`. There is an edge from
/// each vertex in `tails` to each vertex in `heads`.
struct DotEdges {
  std::span<const Vertex> tails;
  std::span<const Vertex> heads;
  Arrows arrows;
  /// Whether the DOT statement that lists these edges has its own `dir` attribute. If so, `arrows`
  /// also replaces the arrowheads of any existing edge that the statement names again.
  bool sets_arrows = false;
  /// The DOT attribute `key` of the edges, if they have one. Two edges with the same ends and the
  /// same key are the same edge.
  std::optional<std::string> key;
  /// Whether the file declares a `strict` digraph, in which all edges with the same tail and head
  /// are the same edge.
  bool is_strict = false;
  std::size_t line = 0;
};

struct DotNodes {
  /// The IDs of the nodes, in the order in which the file first mentions them.
  std::vector<std::string> names;
  /// The label of each node, as plain text on one line. The label is "" if the node displays its
  /// ID.
  std::vector<std::string> labels;
  /// The first line with an unquoted name such as 2b, which DOT reads as the two names 2 and b. The
  /// value is 0 if there is no such line.
  std::size_t split_name_line = 0;
};

DotNodes parse_dot(const Source& source, const std::function<void(const DotEdges&)>& take);

}  // namespace tfvs::io
