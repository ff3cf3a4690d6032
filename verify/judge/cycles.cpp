#include "tfvs/verify/judge/cycles.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/depth_first_search.hpp>

namespace tfvs::judge {
namespace {

using Matrix = boost::adjacency_matrix<boost::directedS>;
using Lists = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

template <class Graph>
class FirstCycle : public boost::default_dfs_visitor {
 public:
  FirstCycle(std::vector<Vertex>& path, std::vector<Vertex>& cycle)
      : path_(&path), cycle_(&cycle) {}

  void discover_vertex(Vertex v, const Graph& /*graph*/) { path_->push_back(v); }
  void finish_vertex(Vertex /*v*/, const Graph& /*graph*/) { path_->pop_back(); }
  void back_edge(typename Graph::edge_descriptor edge, const Graph& graph) {
    if (!cycle_->empty()) return;
    cycle_->assign(std::find(path_->begin(), path_->end(), boost::target(edge, graph)),
                   path_->end());
  }

 private:
  std::vector<Vertex>* path_;
  std::vector<Vertex>* cycle_;
};

template <class Graph>
std::vector<Vertex> find_cycle_in(const Digraph& digraph, const VertexSet& within) {
  const std::vector<Vertex> members = within.members();
  std::vector<Vertex> place(digraph.order());
  for (Vertex v = 0; v < members.size(); ++v) place[members[v]] = v;
  Graph graph(members.size());
  for (const Vertex u : members) {
    for (const Vertex v : digraph.out(u) & within) boost::add_edge(place[u], place[v], graph);
  }
  std::vector<Vertex> path;
  std::vector<Vertex> cycle;
  std::vector<boost::default_color_type> colours(members.size());
  boost::depth_first_search(graph, FirstCycle<Graph>(path, cycle), colours.data());
  for (Vertex& v : cycle) v = members[v];
  return cycle;
}

}  // namespace

std::vector<Vertex> find_cycle(const Digraph& digraph, const VertexSet& within) {
  if (within.empty()) return {};
  // The matrix takes a byte for each pair, and the lists 16 for each arc.
  const bool is_sparse = 16 * digraph.arc_count() < within.size() * within.size();
  return is_sparse ? find_cycle_in<Lists>(digraph, within) : find_cycle_in<Matrix>(digraph, within);
}

}  // namespace tfvs::judge
