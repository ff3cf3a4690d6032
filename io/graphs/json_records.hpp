#pragma once

// This code finds the nodes and the links (edges) of the graphs in a JSON text. It reports them one
// at a time, so that no list of nodes or links is held in memory whole.

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// One node or one link (edge) of a graph in JSON. If an ID is a JSON list, as a Python tuple
/// becomes, the ID is stored as the list's items joined by commas.
struct JsonRecord {
  /// Identifies the graph to which this node or link belongs, since a JSON file may hold several
  /// graphs. The number is a key of JsonGraphs::graphs.
  std::size_t graph = 0;
  std::size_t line = 0;
  std::string id{}, label{}, source{}, target{}, weight{};
  /// Whether the link's source and target are both whole numbers. Such numbers may be indices into
  /// the list of nodes, instead of node IDs.
  bool has_numeric_ends = false;
  /// For a link in an "adjacency" list, which has one list of links for each node, this is the
  /// index of the node that the link leaves.
  std::optional<std::size_t> row{};
  /// If the link says that it is undirected, this is the evidence to quote in an error message,
  /// such as `"directed" is false`. Otherwise the string is empty.
  std::string sign_of_no_direction{};
};

/// Describes a JSON object that has both nodes and links (edges), and so can be read as a graph.
struct JsonGraph {
  /// Whether the file could also be read as a table of matches, with one match for each link
  /// (edge). That is so if the graph is the outermost JSON object and keeps its links in a list.
  bool may_be_a_table = false;
  /// Whether the JSON declares the graph to be directed. There is no value if neither the graph's
  /// object nor an object around it says either way.
  std::optional<bool> is_directed{};
  /// Whether some link of the graph has a key that suggests a match result, such as "winner".
  bool has_results = false;
};

struct JsonGraphs {
  /// The graphs that were found. Their keys increase in the order in which the graphs begin in the
  /// file.
  std::map<std::size_t, JsonGraph> graphs;
  /// If the text is not valid JSON, this holds the line of the error and a message.
  std::optional<std::pair<std::size_t, std::string>> fault;
};

using VisitRecord = std::function<void(const JsonRecord&)>;

/// Parses the JSON text once, and returns the graphs in it. Calls `on_node` for each node and
/// `on_link` for each link (edge). Either callback may be empty. The callbacks are also called for
/// an object that turns out to have only nodes or only links, and so is not a graph.
JsonGraphs walk_json_graphs(const Source& source, const VisitRecord& on_node,
                            const VisitRecord& on_link);

}  // namespace tfvs::io
