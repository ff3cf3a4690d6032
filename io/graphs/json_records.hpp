#pragma once

// Finds the nodes and the links of the graphs in JSON, without holding any of their lists whole.

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// A node or a link. An ID that is a list, as a tuple becomes, has its parts joined by commas.
struct JsonRecord {
  /// The graph that it belongs to, as a key of JsonGraphs::graphs.
  std::size_t graph = 0;
  std::size_t line = 0;
  std::string id{}, label{}, source{}, target{}, weight{};
  /// Whether the source and the target are whole numbers, which may be places in the list of nodes.
  bool has_numeric_ends = false;
  /// In a list "adjacency", the place of the node that the link leaves.
  std::optional<std::size_t> row{};
  /// For a link that calls itself undirected: the words with which it does.
  std::string sign_of_no_direction{};
};

/// An object that has both nodes and links.
struct JsonGraph {
  /// Whether it is the outermost object, and has its links in a list, as a table of JSON would.
  bool may_be_a_table = false;
  /// Absent if neither the object nor one around it says so.
  std::optional<bool> is_directed{};
  /// Whether a link has a key such as "winner".
  bool has_results = false;
};

struct JsonGraphs {
  /// In the order of the file.
  std::map<std::size_t, JsonGraph> graphs;
  /// If the text is no valid JSON: the line, and a message.
  std::optional<std::pair<std::size_t, std::string>> fault;
};

using VisitRecord = std::function<void(const JsonRecord&)>;

/// Walks the text once. Either function may be empty. They also get the records of an object that
/// turns out to have only nodes or only links.
JsonGraphs walk_json_graphs(const Source& source, const VisitRecord& on_node,
                            const VisitRecord& on_link);

}  // namespace tfvs::io
