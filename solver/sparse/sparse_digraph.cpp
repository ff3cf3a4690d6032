#include "tfvs/solver/sparse/sparse_digraph.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace tfvs::solver {
namespace {

using List = SparseDigraph::List;

List without(const List& list, const List& others) {
  List rest;
  std::ranges::set_difference(list, others, std::back_inserter(rest));
  return rest;
}

void erase(List& list, Vertex v) {
  list.erase(std::ranges::lower_bound(list, v));
}

// One list is often a hub's, and the other very short.
void unite(List& list, const List& more) {
  if (more.size() > 4) {
    List both;
    both.reserve(list.size() + more.size());
    std::ranges::set_union(list, more, std::back_inserter(both));
    list = std::move(both);
    return;
  }
  for (const std::uint32_t v : more) {
    const auto place = std::ranges::lower_bound(list, v);
    if (place == list.end() || *place != v) list.insert(place, v);
  }
}

template <class Next>
std::vector<std::size_t> component_numbers(std::size_t order, const Next& next) {
  if (order == 0) return {};
  std::vector<std::pair<std::uint32_t, std::uint32_t>> arcs;
  for (std::uint32_t u = 0; u < order; ++u) {
    for (const std::uint32_t v : next(u)) arcs.emplace_back(u, v);
  }
  const boost::compressed_sparse_row_graph<> graph(boost::edges_are_sorted, arcs.begin(),
                                                   arcs.end(), order, arcs.size());
  std::vector<std::size_t> numbers(order);
  boost::strong_components(graph, boost::make_iterator_property_map(
                                      numbers.begin(), boost::get(boost::vertex_index, graph)));
  return numbers;
}

}  // namespace

std::size_t SparseDigraph::arc_count() const {
  std::size_t count = 0;
  for (const List& list : out_) count += list.size();
  return count;
}

List SparseDigraph::conflicts(Vertex v) const {
  List both;
  std::ranges::set_intersection(out_[v], in_[v], std::back_inserter(both));
  return both;
}

List SparseDigraph::one_way_out(Vertex v) const {
  return without(out_[v], in_[v]);
}

List SparseDigraph::one_way_in(Vertex v) const {
  return without(in_[v], out_[v]);
}

void SparseDigraph::erase_arc(Vertex from, Vertex to) {
  erase(out_[from], to);
  erase(in_[to], from);
}

void SparseDigraph::isolate(Vertex v) {
  for (const Vertex u : std::exchange(out_[v], {})) erase(in_[u], v);
  for (const Vertex u : std::exchange(in_[v], {})) erase(out_[u], v);
}

void SparseDigraph::bypass(Vertex v) {
  for (const Vertex u : out_[v]) unite(in_[u], in_[v]);
  for (const Vertex u : in_[v]) unite(out_[u], out_[v]);
  isolate(v);
}

Digraph SparseDigraph::dense() const {
  std::vector<VertexSet> rows(order(), VertexSet(order()));
  for (Vertex u = 0; u < order(); ++u) {
    for (const Vertex v : out_[u]) rows[u].insert(v);
  }
  return Digraph::with_short_cycles(std::move(rows));
}

std::vector<std::vector<Vertex>> SparseDigraph::cyclic_components() const {
  const std::vector<std::size_t> numbers =
      component_numbers(order(), [&](Vertex v) -> const List& { return out_[v]; });
  std::vector<std::vector<Vertex>> components(order());
  for (Vertex v = 0; v < order(); ++v) components[numbers[v]].push_back(v);
  std::erase_if(components, [](const std::vector<Vertex>& one) { return one.size() < 2; });
  return components;
}

std::vector<std::size_t> SparseDigraph::one_way_components() const {
  return component_numbers(order(), [&](Vertex v) { return one_way_out(v); });
}

}  // namespace tfvs::solver
