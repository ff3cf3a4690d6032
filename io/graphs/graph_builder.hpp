#pragma once

// What the readers of graph formats share.

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// How deeply DOT, XML, GML, JSON and brackets may nest.
inline constexpr std::size_t max_nesting = 200;

/// Collects the vertices and arcs of one graph. Its functions throw InputError.
class GraphBuilder {
 public:
  explicit GraphBuilder(const Source& source) : source_(source) {}

  std::size_t order() const { return ids_.size(); }
  /// The vertex with that ID, which is added if it is new.
  Vertex vertex(std::string_view id, std::size_t line);
  /// Adds a vertex, whose ID must be new.
  Vertex declare(std::string_view id, std::size_t line);
  /// Adds the vertices `first`, `first + 1` and so on.
  void declare_numbered(std::uint64_t count, std::size_t first, std::size_t line);
  /// The vertex with that ID, which must have been added.
  Vertex declared(std::string_view id, std::size_t line) const;
  bool has(std::string_view id) const { return vertex_with_id_.contains(id); }

  void set_label(Vertex v, std::string_view label) { labels_[v] = label; }
  void add_arc(Vertex from, Vertex to, std::size_t line);
  /// Adds a matrix's entry that is not zero. If each negative entry stands opposite a positive one,
  /// the matrix is skew and they are losses. Otherwise they are arcs too, with a warning.
  void add_entry(Vertex row, Vertex column, std::string_view number, std::size_t line);
  /// Reports an arc that the file draws otherwise than with one arrowhead, at its target.
  void see_odd_arrow(Vertex from, Vertex to, std::size_t line);
  /// Reports the text of an arc's weight, so that the user is told if weights are left out.
  void see_arc_weight(std::string_view weight);
  void see_arc_weights() { has_arc_weights_ = true; }
  void see_vertex_weight() { has_vertex_weights_ = true; }

  enum class Naming {
    /// The IDs are the names, and labels only show in text and pictures.
    by_id,
    /// The IDs only number the vertices. The labels are the names, unless that would repeat one.
    by_label
  };

  /// The instance, with its vertices in the order in which they were added.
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

/// Throws InputError for an undirected graph. `sign` is the evidence, such as "edgedefault is
/// undirected".
[[noreturn]] void refuse_undirected(const Source& source, std::size_t line,
                                    const std::string& sign);

/// Throws InputError for one undirected edge, which it names by its two ends.
[[noreturn]] void refuse_undirected_edge(const Source& source, std::size_t line,
                                         std::string_view one, std::string_view other,
                                         const std::string& sign);

/// Renumbers the vertices of an instance with unit weights, so that the order of a file's lines
/// changes no answer.
void sort_by_name(Instance& instance);

}  // namespace tfvs::io
