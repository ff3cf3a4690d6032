#pragma once

// This header holds the code that the readers of graph formats, such as GML and GraphML, share.

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// The greatest depth of nesting that is accepted in DOT, XML, GML, JSON and lists in brackets.
inline constexpr std::size_t max_nesting = 200;

/// Collects the vertices and arcs of one graph while a file is read, and then makes an Instance. If
/// the graph is invalid, the functions throw InputError, which points to the `line` that they were
/// given.
class GraphBuilder {
 public:
  explicit GraphBuilder(const Source& source) : source_(source) {}

  std::size_t order() const { return ids_.size(); }
  /// Returns the vertex whose ID in the file is `id`, and adds the vertex first if `id` is new.
  Vertex vertex(std::string_view id, std::size_t line);
  /// Adds a vertex with the ID `id`, and returns the vertex. Throws InputError if `id` is in use.
  Vertex declare(std::string_view id, std::size_t line);
  /// Adds `count` vertices, whose IDs are the numbers `first`, `first + 1` and so on.
  void declare_numbered(std::uint64_t count, std::size_t first, std::size_t line);
  /// Returns the vertex with the ID `id`. Throws InputError if no such vertex has been added.
  Vertex declared(std::string_view id, std::size_t line) const;
  bool has(std::string_view id) const { return vertex_with_id_.contains(id); }

  void set_label(Vertex v, std::string_view label) { labels_[v] = label; }
  void add_arc(Vertex from, Vertex to, std::size_t line);
  /// Adds an entry of an adjacency matrix, whose text `number` is not zero. A positive entry is an
  /// arc from `row` to `column`. If each negative entry has a positive entry opposite it, the
  /// negative entries are losses and add no arcs. Otherwise they become arcs too, and the user is
  /// warned.
  void add_entry(Vertex row, Vertex column, std::string_view number, std::size_t line);
  /// Records that the file draws the arc with no arrowhead at `to`, or with an arrowhead at `from`.
  /// The arc keeps its direction, and finish() warns the user.
  void see_odd_arrow(Vertex from, Vertex to, std::size_t line);
  /// Takes note of the weight that the file gives to an arc. tfvs does not use such weights, so
  /// finish() warns the user if any weight is a number other than 1.
  void see_arc_weight(std::string_view weight);
  void see_arc_weights() { has_arc_weights_ = true; }
  void see_vertex_weight() { has_vertex_weights_ = true; }

  enum class Naming {
    /// Each vertex is named by its ID in the file. Labels are only displayed, in text and pictures.
    by_id,
    /// Each vertex is named by its label in the graph file. This is for files whose node IDs are
    /// mere serial numbers. If two vertices would get the same name, the IDs are used after all.
    by_label
  };

  /// Returns the finished instance, with the vertices in the order in which they were added.
  Instance finish(Naming naming) &&;

 private:
  struct Arc {
    Arc(Vertex tail, Vertex head, std::size_t on_line)
        : from(static_cast<std::uint16_t>(tail)),
          to(static_cast<std::uint16_t>(head)),
          line(static_cast<std::uint32_t>(on_line)) {}

    std::uint16_t from;
    std::uint16_t to;
    std::uint32_t line;
  };

  void settle_negative_entries();
  Digraph digraph(const std::vector<std::string>& names) const;

  const Source& source_;
  std::deque<std::string> ids_;
  std::unordered_map<std::string_view, Vertex> vertex_with_id_;
  std::vector<std::string> labels_;
  std::vector<Arc> arcs_;
  std::vector<Arc> negative_entries_;
  std::vector<Arc> odd_arrows_;
  bool has_arc_weights_ = false;
  bool has_vertex_weights_ = false;
};

/// Throws InputError to say that the file's graph is undirected. `sign` is the evidence to quote in
/// the message, such as "edgedefault is undirected".
[[noreturn]] void refuse_undirected(const Source& source, std::size_t line,
                                    const std::string& sign);

/// Throws InputError to say that the edge between the vertices named `one` and `other` is
/// undirected. `sign` is the evidence to quote in the message.
[[noreturn]] void refuse_undirected_edge(const Source& source, std::size_t line,
                                         std::string_view one, std::string_view other,
                                         const std::string& sign);

/// Renumbers the vertices in the order of their names, so that the order of a file's lines cannot
/// change an answer. The weights are not reordered, so every weight of `instance` must be 1.
void sort_by_name(Instance& instance);

}  // namespace tfvs::io
