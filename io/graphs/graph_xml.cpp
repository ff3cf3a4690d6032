#include "tfvs/io/graphs/graph_xml.hpp"

#include <map>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/graphs/xml_document.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Node = pugi::xml_node;

std::string_view attribute_of(const Node& node, const char* name) {
  return node.attribute(name).value();
}

// In the order of the file. The depth is within max_nesting.
void for_each_element(const Node& parent, std::string_view name,
                      const std::function<void(const Node&)>& visit) {
  for (const Node& child : parent.children()) {
    if (local_name(child) == name) visit(child);
    if (local_name(child) != "data") for_each_element(child, name, visit);
  }
}

// The source and the target.
std::pair<Vertex, Vertex> ends_of(const GraphBuilder& graph, const Node& edge, std::size_t line) {
  return {graph.declared(attribute_of(edge, "source"), line),
          graph.declared(attribute_of(edge, "target"), line)};
}

[[noreturn]] void refuse_edge(const Source& source, const Node& edge, std::size_t line,
                              const std::string& sign) {
  refuse_undirected_edge(source, line, attribute_of(edge, "source"), attribute_of(edge, "target"),
                         sign);
}

Node descendant_named(const Node& parent, std::string_view name) {
  return parent.find_node([&](const Node& one) { return local_name(one) == name; });
}

class GraphmlReader {
 public:
  explicit GraphmlReader(const Source& source) : source_(source), xml_(source, "graphml") {}

  void read(const TakeInstance& take) {
    for (const Node& child : xml_.root().children()) {
      if (local_name(child) == "key") read_key(child);
      if (local_name(child) == "graph") take(read_graph(child));
    }
  }

 private:
  void read_key(const Node& key) {
    const std::string& meaning = meaning_of_key_[attribute_of(key, "id")] =
        ascii_lower(attribute_of(key, key.attribute("attr.name") ? "attr.name" : "yfiles.type"));
    if (meaning != "weight") return;
    const std::string_view value = trimmed(descendant_named(key, "default").text().get());
    const std::string_view owner = key.attribute("for").as_string("all");
    if (is_among(owner, "node all"))
      has_default_vertex_weight_ = parse_decimal(value).value_or(1) != 1;
    if (is_among(owner, "edge all")) default_arc_weight_ = value;
  }

  Node data_of(const Node& element, std::string_view meaning) const {
    return element.find_child([&](const Node& child) {
      const auto key = meaning_of_key_.find(attribute_of(child, "key"));
      return key != meaning_of_key_.end() && key->second == meaning;
    });
  }

  std::string_view label_of(const Node& node) const {
    if (const Node data = data_of(node, "name")) return data.text().get();
    if (const Node data = data_of(node, "label")) return data.text().get();
    // As yEd writes it.
    return trimmed(descendant_named(data_of(node, "nodegraphics"), "NodeLabel").text().get());
  }

  void read_edge(const Node& edge, bool is_directed_by_default, GraphBuilder& graph) {
    const std::size_t line = xml_.line_of(edge);
    if (const pugi::xml_attribute own = edge.attribute("directed"); own && !own.as_bool())
      refuse_edge(source_, edge, line, "it says directed=" + in_quotes(own.value()));
    if (!edge.attribute("directed") && !is_directed_by_default)
      refuse_undirected(source_, line, "neither this edge nor edgedefault says `directed`");
    const auto [from, to] = ends_of(graph, edge, line);
    graph.add_arc(from, to, line);
    const Node weight = data_of(edge, "weight");
    graph.see_arc_weight(weight ? trimmed(weight.text().get()) : default_arc_weight_);
    // yEd keeps the arrowheads that its user sees apart from the direction of the edge.
    const Node arrows = descendant_named(data_of(edge, "edgegraphics"), "Arrows");
    if (arrows &&
        (attribute_of(arrows, "source") != "none" || attribute_of(arrows, "target") == "none"))
      graph.see_odd_arrow(from, to, line);
  }

  Instance read_graph(const Node& element) {
    GraphBuilder graph(source_);
    // igraph and yEd make up the IDs n0, n1 and so on.
    bool has_made_up_ids = true;
    for_each_element(element, "node", [&](const Node& node) {
      const std::string_view id = attribute_of(node, "id");
      graph.set_label(graph.declare(id, xml_.line_of(node)), label_of(node));
      has_made_up_ids &= id.starts_with('n') && consists_of(id, "n:0123456789");
      if (has_default_vertex_weight_ || data_of(node, "weight")) graph.see_vertex_weight();
    });
    for_each_element(element, "hyperedge", [&](const Node& edge) {
      source_.fail(xml_.line_of(edge), "a hyperedge does not say who won");
    });
    // An edge would look for the default among all the attributes of its graph.
    std::map<Node, bool> is_directed_by_default;
    for_each_element(element, "edge", [&](const Node& edge) {
      const auto [entry, is_new] = is_directed_by_default.try_emplace(edge.parent());
      if (is_new) entry->second = attribute_of(edge.parent(), "edgedefault") == "directed";
      read_edge(edge, entry->second, graph);
    });
    return std::move(graph).finish(has_made_up_ids ? GraphBuilder::Naming::by_label
                                                   : GraphBuilder::Naming::by_id);
  }

  const Source& source_;
  XmlDocument xml_;
  std::map<std::string_view, std::string> meaning_of_key_;
  bool has_default_vertex_weight_ = false;
  std::string_view default_arc_weight_;
};

}  // namespace

bool is_graphml(const Source& source) {
  return has_xml_root(source, "graphml");
}

void read_graphml(const Source& source, const TakeInstance& take) {
  GraphmlReader(source).read(take);
}

bool is_gexf(const Source& source) {
  return has_xml_root(source, "gexf");
}

Instance read_gexf(const Source& source) {
  XmlDocument xml(source, "gexf");
  const Node element =
      xml.root().find_child([](const Node& one) { return local_name(one) == "graph"; });
  if (!element) source.fail(0, "this GEXF holds no graph");
  GraphBuilder graph(source);
  bool has_numbers_for_ids = true;
  for_each_element(element, "node", [&](const Node& node) {
    graph.set_label(graph.declare(attribute_of(node, "id"), xml.line_of(node)),
                    attribute_of(node, "label"));
    has_numbers_for_ids &= consists_of(attribute_of(node, "id"), "0123456789.");
  });
  const char* usual_type = element.attribute("defaultedgetype").as_string("undirected");
  for_each_element(element, "edge", [&](const Node& edge) {
    const std::string_view type = edge.attribute("type").as_string(usual_type);
    const std::size_t line = xml.line_of(edge);
    if (!is_among(type, "directed mutual"))
      refuse_edge(source, edge, line, "its type is " + in_quotes(type));
    const auto [from, to] = ends_of(graph, edge, line);
    graph.add_arc(from, to, line);
    if (type == "mutual" && from != to) graph.add_arc(to, from, line);
    graph.see_arc_weight(attribute_of(edge, "weight"));
  });
  return std::move(graph).finish(has_numbers_for_ids ? GraphBuilder::Naming::by_label
                                                     : GraphBuilder::Naming::by_id);
}

}  // namespace tfvs::io
