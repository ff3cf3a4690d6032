// Graphviz DOT, through Boost.Graph's parser. Vertices are named by their IDs.

#include <fmt/core.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include "tfvs/io/dot_dialect.hpp"
#include "tfvs/io/formats.hpp"

namespace tfvs {
namespace {

struct Node {
  std::string name;
};

struct Edge {
  std::string direction = "forward";
};

using DotGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, Node, Edge>;

// Boost reports no positions, so this looks for the first edge statement with both ends.
std::size_t line_of_edge(const Source& source, const std::string& tail, const std::string& head) {
  for (Lines lines(source.text); lines.next();) {
    const std::size_t arrow = lines.text().find("->", lines.text().find(tail));
    if (lines.text().find(head, arrow) != std::string_view::npos) return lines.number();
  }
  return 0;
}

DotGraph parse(const Source& source) {
  const std::string text = in_boost_dialect(source);
  DotGraph graph;
  boost::dynamic_properties attributes(boost::ignore_other_properties);
  attributes.property("node_id", boost::get(&Node::name, graph));
  attributes.property("dir", boost::get(&Edge::direction, graph));
  try {
    boost::read_graphviz(text, graph, attributes);
  } catch (const boost::undirected_graph_error&) {
    source.fail(1, "this is an undirected DOT graph; write `digraph`, with winner -> loser");
  } catch (const boost::graph_exception& error) {
    source.fail(0, "not valid DOT: " + printable(error.what()));
  } catch (const std::runtime_error& error) {
    source.fail(0, "too intricate for the DOT parser: " + printable(error.what()));
  }
  return graph;
}

}  // namespace

Instance read_dot(const Source& source) {
  const DotGraph graph = parse(source);
  source.require_order_in_limit(0, boost::num_vertices(graph));
  std::vector<std::string> names;
  for (Vertex v = 0; v < boost::num_vertices(graph); ++v) names.push_back(graph[v].name);
  Digraph digraph(names.size());
  for (const auto& edge : boost::make_iterator_range(boost::edges(graph))) {
    Vertex from = edge.m_source;
    Vertex to = edge.m_target;
    const auto fail = [&](const std::string& cause) {
      source.fail(line_of_edge(source, names[edge.m_source], names[edge.m_target]), cause);
    };
    // An arc means what its arrow shows.
    const std::string& arrows = graph[edge].direction;
    if (arrows == "none") continue;
    if (arrows == "back") std::swap(from, to);
    if (from == to) fail("a loop at " + in_quotes(names[from]));
    if (arrows == "both" || digraph.has_arc(to, from)) {
      fail(
          fmt::format("a 2-cycle between {} and {}", in_quotes(names[from]), in_quotes(names[to])));
    }
    digraph.add_arc(from, to);
  }
  return named_instance(std::move(digraph), std::move(names));
}

}  // namespace tfvs
