// GML is a list of keys, each with a number, a string, or another such list in square brackets.

#include "tfvs/io/graphs/gml.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/graphs/entities.hpp"
#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

class GmlTokens {
 public:
  explicit GmlTokens(std::string_view text) : rest_(text) {}

  std::size_t line() const { return line_; }

  /// A word, a bracket, or a string with its quotation marks. Empty at the end.
  std::string_view next() {
    take(rest_.find_first_not_of(" \t\n"));
    while (rest_.starts_with('#')) {
      take(rest_.find('\n'));
      take(rest_.find_first_not_of(" \t\n"));
    }
    if (rest_.starts_with('"')) return take(std::min(rest_.find('"', 1), rest_.size()) + 1);
    return take(std::max<std::size_t>(rest_.find_first_of(" \t\n[]\""), 1));
  }

 private:
  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
    return taken;
  }

  std::string_view rest_;
  std::size_t line_ = 1;
};

std::string text_of(std::string_view value) {
  constexpr std::size_t longest_entity = 12;
  if (!value.starts_with('"')) return std::string(value);
  value = value.substr(1, value.size() - 2);
  std::string text;
  for (std::size_t i = 0; i < value.size(); ++i) {
    const std::size_t end = value[i] == '&' ? value.substr(i, longest_entity).find(';') : npos;
    const std::string character = end == npos ? "" : character_named(value.substr(i + 1, end - 1));
    text += character.empty() ? value.substr(i, 1) : character;
    if (!character.empty()) i += end;
  }
  return text;
}

class GmlReader {
 public:
  explicit GmlReader(const Source& source)
      : source_(source), tokens_(source.text), progress_(source.options, source.text) {}

  void read(const TakeInstance& take) {
    read_list(0, [&](std::string_view key, std::string_view value) {
      if (key != "graph" || value != "[") return false;
      take(read_graph());
      return true;
    });
  }

 private:
  // The keys of a node or an edge that matter, as they are written.
  struct Element {
    std::size_t line;
    std::string_view id{}, label{}, name{}, source{}, target{}, weight{}, value{};
    bool has_odd_arrow = false;
  };

  // `visit` gets each key with its value, and returns whether it has read on through a list.
  void read_list(std::size_t depth,
                 const std::function<bool(std::string_view, std::string_view)>& visit) {
    if (depth > max_nesting)
      source_.fail(tokens_.line(), fmt::format("the lists nest more than {} deep", max_nesting));
    for (std::string_view key = tokens_.next(); key != (depth == 0 ? "" : "]");
         key = tokens_.next()) {
      const std::string_view value = tokens_.next();
      if (value.empty() || (value[0] == '"' && (value.size() == 1 || value.back() != '"')))
        source_.fail(tokens_.line(), "truncated GML: a list or a string is not closed");
      if (key.find_first_of("[]\"") != npos || value == "]")
        source_.fail(tokens_.line(), "expected a GML key and its value, not " + in_quotes(key));
      progress_.reach(key.data());
      if (!visit(key, value) && value == "[")
        read_list(depth + 1, [](std::string_view, std::string_view) { return false; });
    }
  }

  // Reads the graphics of an edge, where yEd and others keep the arrowheads that their user sees.
  bool shows_odd_arrow() {
    bool is_odd = false;
    read_list(3, [&](std::string_view key, std::string_view value) {
      is_odd |= (key == "sourceArrow" && value != R"("none")") ||
                (key == "targetArrow" && value == R"("none")") ||
                (key == "arrow" && value != R"("last")");
      return false;
    });
    return is_odd;
  }

  Element read_element() {
    Element element{tokens_.line()};
    read_list(2, [&](std::string_view key, std::string_view value) {
      if (key == "graphics" && value == "[") {
        element.has_odd_arrow = shows_odd_arrow();
        return true;
      }
      if (value == "[") return false;
      if (key == "id") element.id = value;
      if (key == "label") element.label = value;
      if (key == "name") element.name = value;
      if (key == "source") element.source = value;
      if (key == "target") element.target = value;
      if (key == "weight") element.weight = value;
      if (key == "value") element.value = value;
      return false;
    });
    return element;
  }

  Instance read_graph() {
    const std::size_t first_line = tokens_.line();
    GraphBuilder graph(source_);
    bool is_directed = false;
    // An edge may come before its nodes.
    std::vector<Element> early_edges;
    const auto add_edge = [&](const Element& edge) {
      const Vertex from = graph.declared(text_of(edge.source), edge.line);
      const Vertex to = graph.declared(text_of(edge.target), edge.line);
      graph.add_arc(from, to, edge.line);
      if (edge.has_odd_arrow) graph.see_odd_arrow(from, to, edge.line);
      graph.see_arc_weight(edge.weight.empty() ? edge.value : edge.weight);
    };
    read_list(1, [&](std::string_view key, std::string_view value) {
      if (key == "directed") is_directed = value == "1";
      if (value != "[" || (key != "node" && key != "edge")) return false;
      const Element element = read_element();
      if (key == "node") {
        graph.set_label(graph.declare(text_of(element.id), element.line),
                        text_of(element.label.empty() ? element.name : element.label));
        if (!element.weight.empty()) graph.see_vertex_weight();
      } else if (element.source.empty() || element.target.empty() ||
                 (graph.has(text_of(element.source)) && graph.has(text_of(element.target)))) {
        add_edge(element);
      } else {
        early_edges.push_back(element);
      }
      return true;
    });
    if (!is_directed) refuse_undirected(source_, first_line, "it lacks `directed 1`");
    std::ranges::for_each(early_edges, add_edge);
    return std::move(graph).finish(GraphBuilder::Naming::by_label);
  }

  const Source& source_;
  GmlTokens tokens_;
  ReadProgress progress_;
};

}  // namespace

// Only a few keys, such as Creator and Version, stand before the graph.
bool is_gml(const Source& source) {
  GmlTokens tokens(source.text.substr(0, 10'000));
  for (int pair = 0; pair < 6; ++pair) {
    const std::string_view key = tokens.next();
    if (tokens.next() == "[") return key == "graph";
  }
  return false;
}

void read_gml(const Source& source, const TakeInstance& take) {
  if (!is_gml(source))
    source.fail(1, "expected `graph [`, as in GML; --input-format can name another format");
  GmlReader(source).read(take);
}

}  // namespace tfvs::io
