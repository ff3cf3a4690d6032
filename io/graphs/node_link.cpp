#include "tfvs/io/graphs/node_link.hpp"

#include <fmt/format.h>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/graphs/json_records.hpp"
#include "tfvs/io/tables/text/json_rows.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// One graph of the file. It takes all of its nodes before any link.
class LinkedGraph {
 public:
  explicit LinkedGraph(const Source& source) : source_(source), graph_(source) {}

  void add_node(const JsonRecord& node) {
    has_numbers_for_ids_ |= parse_decimal(node.id).has_value();
    std::string id = node.id.empty() ? node.label : node.id;
    if (node.id.empty() && (id.empty() || graph_.has(id))) id = std::to_string(graph_.order());
    graph_.set_label(graph_.declare(id, node.line), node.label);
    if (!node.weight.empty()) graph_.see_vertex_weight();
  }

  void add_link(const JsonRecord& link) {
    if (link.target.empty() || (link.source.empty() && !link.row))
      source_.fail(link.line, R"(this link lacks a "source" or a "target")");
    if (!link.sign_of_no_direction.empty())
      refuse_undirected_edge(source_, link.line, link.source, link.target,
                             link.sign_of_no_direction);
    // Numbers in links are places in the list of nodes, unless the nodes have numbers for IDs.
    const auto vertex = [&](const std::string& end) {
      return link.has_numeric_ends && !has_numbers_for_ids_ ? at_place(end, link.line)
                                                            : graph_.declared(end, link.line);
    };
    const Vertex from =
        link.row ? at_place(std::to_string(*link.row), link.line) : vertex(link.source);
    graph_.add_arc(from, vertex(link.target), link.line);
    graph_.see_arc_weight(link.weight);
  }

  Instance finish() && {
    Instance instance = std::move(graph_).finish(GraphBuilder::Naming::by_id);
    sort_by_name(instance);
    return instance;
  }

 private:
  Vertex at_place(const std::string& place, std::size_t line) const {
    if (const auto number = parse_natural(place); number && *number < graph_.order())
      return *number;
    source_.fail(line, fmt::format("there is no node at place {}", in_quotes(place)));
  }

  const Source& source_;
  GraphBuilder graph_;
  bool has_numbers_for_ids_ = false;
};

}  // namespace

// If the links are the file's own list of records, and say who won in some other way than by a
// source and a target, then they are a list of matches.
bool is_node_link(const Source& source) {
  if (is_said_to_be_a_table(source.options) || !looks_like_json(source.text) ||
      source.text.find("\"nodes\"") == npos)
    return false;
  bool has_other_links = false;
  const auto graphs = walk_json_graphs(source, {}, [&](const JsonRecord& link) {
                        has_other_links |= link.target.empty();
                      }).graphs;
  if (graphs.size() != 1) return !graphs.empty();
  const JsonGraph& only = graphs.begin()->second;
  return !only.may_be_a_table || only.is_directed || (!has_other_links && !only.has_results);
}

// The links may come before the nodes, so the text is walked once for each.
void read_node_link(const Source& source, const TakeInstance& take) {
  std::map<std::size_t, std::vector<JsonRecord>> nodes;
  const JsonGraphs found =
      walk_json_graphs(source,
                       [&](const JsonRecord& node) {
                         source.require_order_in_limit(node.line, nodes[node.graph].size() + 1);
                         nodes[node.graph].push_back(node);
                       },
                       {});
  if (found.fault) source.fail(found.fault->first, found.fault->second);
  if (found.graphs.empty()) source.fail(0, R"(expected a list "nodes", and "links" or "edges")");
  std::map<std::size_t, LinkedGraph> graphs;
  bool is_direction_assumed = false;
  bool has_results = false;
  for (const auto& [number, graph] : found.graphs) {
    if (graph.is_directed == false)
      refuse_undirected(source, 1, R"(it says so under "directed" or "type")");
    is_direction_assumed |= !graph.is_directed;
    has_results |= graph.has_results;
    LinkedGraph& linked = graphs.try_emplace(number, source).first->second;
    for (const JsonRecord& node : std::exchange(nodes[number], {})) linked.add_node(node);
  }
  if (is_direction_assumed)
    source.note(
        "it does not say \"directed\"; taking each link to go from the winner to the loser");
  if (has_results)
    source.note(
        "warning: the links have a key such as \"winner\" or \"result\", which is not used; each "
        "link is a win of its source");
  walk_json_graphs(source, {}, [&](const JsonRecord& link) {
    if (const auto graph = graphs.find(link.graph); graph != graphs.end())
      graph->second.add_link(link);
  });
  for (auto& [number, graph] : graphs) take(std::move(graph).finish());
}

}  // namespace tfvs::io
