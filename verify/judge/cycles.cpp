#include "tfvs/verify/judge/cycles.hpp"

#include <algorithm>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/depth_first_search.hpp>

namespace tfvs {
namespace {

using Matrix = boost::adjacency_matrix<boost::directedS>;

class FirstCycle : public boost::default_dfs_visitor {
 public:
  FirstCycle(std::vector<Vertex>& path, std::vector<Vertex>& cycle)
      : path_(&path), cycle_(&cycle) {}

  void discover_vertex(Vertex v, const Matrix& /*graph*/) { path_->push_back(v); }
  void finish_vertex(Vertex /*v*/, const Matrix& /*graph*/) { path_->pop_back(); }
  void back_edge(Matrix::edge_descriptor edge, const Matrix& graph) {
    if (!cycle_->empty()) return;
    cycle_->assign(std::find(path_->begin(), path_->end(), boost::target(edge, graph)),
                   path_->end());
  }

 private:
  std::vector<Vertex>* path_;
  std::vector<Vertex>* cycle_;
};

}  // namespace

std::vector<Vertex> find_cycle(const Digraph& digraph, const VertexSet& within) {
  const std::vector<Vertex> members = within.members();
  if (members.empty()) return {};
  Matrix graph(members.size());
  for (Vertex u = 0; u < members.size(); ++u) {
    for (Vertex v = 0; v < members.size(); ++v) {
      if (digraph.has_arc(members[u], members[v])) boost::add_edge(u, v, graph);
    }
  }
  std::vector<Vertex> path;
  std::vector<Vertex> cycle;
  std::vector<boost::default_color_type> colours(members.size());
  boost::depth_first_search(graph, FirstCycle(path, cycle), colours.data());
  for (Vertex& v : cycle) v = members[v];
  return cycle;
}

}  // namespace tfvs
