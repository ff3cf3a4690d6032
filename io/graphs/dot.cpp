#include "tfvs/io/graphs/dot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/io/graphs/dot_parser.hpp"
#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// These are the only edges that are held one by one.
constexpr std::size_t max_keyed_edges = 2'000'000;

class EdgeMatrix {
 public:
  EdgeMatrix(const Source& source, std::size_t order)
      : source_(source), order_(order), counter_(source.options.stop), rows_(order) {}

  void add(const DotEdges& edges) {
    const bool is_many = edges.heads.size() > order_ / VertexSet::word_bits && !edges.key;
    const VertexSet heads =
        is_many ? VertexSet::of(order_, {edges.heads.begin(), edges.heads.end()}) : VertexSet();
    for (const Vertex tail : edges.tails) {
      counter_.tick(order_);
      if (is_many) {
        for (std::size_t i = 0; i < heads.words().size(); ++i)
          draw(tail, i, heads.words()[i], edges);
        continue;
      }
      for (const Vertex head : edges.heads) {
        if (edges.key && !note_key(tail, head, edges)) continue;
        draw(tail, head / VertexSet::word_bits, Word{1} << head % VertexSet::word_bits, edges);
      }
    }
  }

  /// Row u holds those that u has an arrow to.
  std::vector<VertexSet> arrows() && {
    std::vector<VertexSet> shown(order_);
    for (Vertex u = 0; u < order_; ++u) shown[u] = std::move(allocated(rows_[u].forward));
    for (Vertex u = 0; u < order_; ++u) {
      for (const Vertex v : rows_[u].back) shown[v].insert(u);
    }
    for (const auto& [edge, arrows] : keyed_) {
      const auto [tail, head, key] = edge;
      if (arrows.forward) shown[tail].insert(head);
      if (arrows.back) shown[head].insert(tail);
    }
    return shown;
  }

 private:
  using Word = VertexSet::Word;

  // The edges from one tail. Most files need only the first set.
  struct Row {
    VertexSet forward;
    VertexSet back;
    VertexSet written;
  };

  VertexSet& allocated(VertexSet& set) const {
    if (set.universe() == 0) set = VertexSet(order_);
    return set;
  }

  // For the heads in one word of the row.
  void draw(Vertex tail, std::size_t index, Word heads, const DotEdges& edges) {
    Row& row = rows_[tail];
    if (edges.is_strict) {
      Word& written = allocated(row.written).words()[index];
      if (!edges.sets_arrows) heads &= ~written;
      written |= heads;
      for (VertexSet* shown : {&row.forward, &row.back}) {
        if (shown->universe() > 0) shown->words()[index] &= ~heads;
      }
    }
    if (edges.arrows.forward) allocated(row.forward).words()[index] |= heads;
    if (edges.arrows.back) allocated(row.back).words()[index] |= heads;
  }

  // Returns whether the edge is still to be drawn. A strict graph drops one with a second key.
  bool note_key(Vertex tail, Vertex head, const DotEdges& edges) {
    counter_.tick(200);
    const std::tuple edge{tail, head,
                          key_numbers_.try_emplace(*edges.key, key_numbers_.size()).first->second};
    if (keyed_.size() > max_keyed_edges)
      source_.fail(edges.line, fmt::format("more than {} edges have a key", max_keyed_edges));
    if (edges.is_strict) {
      if (!allocated(rows_[tail].written).contains(head)) keyed_[edge] = {false, false};
      return keyed_.contains(edge);
    }
    const auto entry = keyed_.try_emplace(edge, edges.arrows).first;
    if (edges.sets_arrows) entry->second = edges.arrows;
    return false;
  }

  const Source& source_;
  std::size_t order_;
  WorkCounter counter_;
  std::vector<Row> rows_;
  std::map<std::string, std::size_t> key_numbers_;
  std::map<std::tuple<Vertex, Vertex, std::size_t>, Arrows> keyed_;
};

void refuse_short_cycles(const Source& source, const std::vector<VertexSet>& arrows,
                         const std::vector<std::string>& names) {
  for (Vertex u = 0; u < arrows.size(); ++u) {
    for (const Vertex v : arrows[u]) {
      if (!arrows[v].contains(u)) continue;
      std::size_t line = 0;
      parse_dot(source, [&](const DotEdges& edges) {
        const auto joins = [&](Vertex tail, Vertex head) {
          return std::ranges::count(edges.tails, tail) > 0 &&
                 std::ranges::count(edges.heads, head) > 0;
        };
        if (joins(u, v) || joins(v, u)) line = edges.line;
      });
      source.fail(line, u == v ? "a loop at " + in_quotes(names[u])
                               : fmt::format("a 2-cycle between {} and {}", in_quotes(names[u]),
                                             in_quotes(names[v])));
    }
  }
}

// In DOT, a backslash cannot stand alone before a quotation mark or a line end.
std::string quoted_id(std::string_view name) {
  std::string text = "\"";
  bool after_backslash = false;
  for (const char c : name) {
    if (after_backslash && (c == '"' || c == '\n')) text += '\\';
    if (c == '"') text += '\\';
    text += c;
    after_backslash = c == '\\' && !after_backslash;
  }
  return text + (after_backslash ? "\\\"" : "\"");
}

}  // namespace

bool is_dot(const Source& source) {
  std::string_view text = source.text;
  while (true) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    const bool block = text.starts_with("/*");
    if (!block && !text.starts_with("//") && !text.starts_with('#')) break;
    const std::size_t end = text.find(block ? "*/" : "\n");
    if (end == npos) return false;
    text.remove_prefix(end + (block ? 2 : 1));
  }
  const std::string keyword = ascii_lower(text.substr(0, text.find_first_of(" \t\n{\"")));
  return (keyword == "digraph" || keyword == "graph" || keyword == "strict") &&
         text.substr(0, 1000).find('{') != npos;
}

// The first reading counts the vertices, so that the second can draw whole rows of edges at once.
Instance read_dot(const Source& source) {
  DotNodes nodes = parse_dot(source, [](const DotEdges&) {});
  if (nodes.split_name_line != 0) {
    source.note(
        fmt::format("warning: line {} has a name that begins with a number; as in Graphviz, "
                    "that is two names unless it is in quotation marks",
                    nodes.split_name_line));
  }
  EdgeMatrix matrix(source, nodes.names.size());
  parse_dot(source, [&](const DotEdges& edges) { matrix.add(edges); });
  std::vector<VertexSet> arrows = std::move(matrix).arrows();
  if (!source.options.allow_short_cycles) refuse_short_cycles(source, arrows, nodes.names);

  Instance instance =
      named_instance(Digraph::with_short_cycles(std::move(arrows)), std::move(nodes.names));
  instance.labels = std::move(nodes.labels);
  sort_by_name(instance);
  return instance;
}

std::string to_dot(const Instance& instance) {
  std::vector<std::string> ids;
  std::string text = "digraph {\n";
  for (const std::string& name : instance.names) {
    const bool has_label =
        ids.size() < instance.labels.size() && !instance.labels[ids.size()].empty();
    const std::string label =
        has_label ? " [label=" + quoted_id(instance.labels[ids.size()]) + "]" : "";
    text += "  " + ids.emplace_back(quoted_id(name)) + label + ";\n";
  }
  for (Vertex u = 0; u < ids.size(); ++u) {
    for (const Vertex v : instance.digraph.out(u)) text += "  " + ids[u] + " -> " + ids[v] + ";\n";
  }
  return text + "}\n";
}

}  // namespace tfvs::io
