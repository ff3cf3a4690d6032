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

void add_edge(GraphBuilder& graph, const Node& edge, std::size_t line) {
  const Vertex from = graph.declared(attribute_of(edge, "source"), line);
  graph.add_arc(from, graph.declared(attribute_of(edge, "target"), line), line);
}

class GraphmlReader {
 public:
  explicit GraphmlReader(const Source& source) : source_(source), xml_(source, "graphml") {}

  void read(const TakeInstance& take) {
    for (const Node& child : xml_.root().children()) {
      if (local_name(child) == "key")
        meaning_of_key_[attribute_of(child, "id")] = ascii_lower(
            attribute_of(child, child.attribute("attr.name") ? "attr.name" : "yfiles.type"));
      if (local_name(child) == "graph") take(read_graph(child));
    }
  }

 private:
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
    return trimmed(data_of(node, "nodegraphics")
                       .find_node([](const Node& one) { return local_name(one) == "NodeLabel"; })
                       .text()
                       .get());
  }

  Instance read_graph(const Node& element) {
    GraphBuilder graph(source_);
    // igraph and yEd make up the IDs n0, n1 and so on.
    bool has_made_up_ids = true;
    for_each_element(element, "node", [&](const Node& node) {
      const std::string_view id = attribute_of(node, "id");
      graph.set_label(graph.declare(id, xml_.line_of(node)), label_of(node));
      has_made_up_ids &= id.starts_with('n') && consists_of(id, "n:0123456789");
      if (data_of(node, "weight")) graph.see_vertex_weight();
    });
    for_each_element(element, "hyperedge", [&](const Node& edge) {
      source_.fail(xml_.line_of(edge), "a hyperedge does not say who won");
    });
    // An edge would look for the default among all the attributes of its graph.
    std::map<Node, bool> is_directed_by_default;
    for_each_element(element, "edge", [&](const Node& edge) {
      const auto [entry, is_new] = is_directed_by_default.try_emplace(edge.parent());
      if (is_new) entry->second = attribute_of(edge.parent(), "edgedefault") == "directed";
      if (!edge.attribute("directed").as_bool(entry->second))
        refuse_undirected(source_, xml_.line_of(edge),
                          "neither this edge nor edgedefault says `directed`");
      add_edge(graph, edge, xml_.line_of(edge));
      graph.see_arc_weight(trimmed(data_of(edge, "weight").text().get()));
    });
    return std::move(graph).finish(has_made_up_ids ? GraphBuilder::Naming::by_label
                                                   : GraphBuilder::Naming::by_id);
  }

  const Source& source_;
  XmlDocument xml_;
  std::map<std::string_view, std::string> meaning_of_key_;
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
    if (type != "directed")
      refuse_undirected(source, xml.line_of(edge), "the type of this edge is " + in_quotes(type));
    add_edge(graph, edge, xml.line_of(edge));
    graph.see_arc_weight(attribute_of(edge, "weight"));
  });
  return std::move(graph).finish(has_numbers_for_ids ? GraphBuilder::Naming::by_label
                                                     : GraphBuilder::Naming::by_id);
}

}  // namespace tfvs::io
