#include "kernel.hpp"

#include "bugs.hpp"

namespace mutants {

Kernel::Kernel(Graph graph) : graph_(std::move(graph)), queued_(graph_.size()) {
  for (Vertex v = 0; v < graph_.size(); ++v) touch(v);
}

void Kernel::take(Vertex v) {
  paid_ += graph_[v].weight;
  taken_.push_back(v);
  discard(v);
}

void Kernel::bypass(Vertex v) {
  const List predecessors = joined(graph_[v].in, graph_[v].both);
  List successors = joined(graph_[v].out, graph_[v].both);
  if (planted(Bug::kBypassBuffer) && successors.size() > 32) successors.resize(32);
  discard(v);
  for (const Vertex from : predecessors) {
    for (const Vertex to : successors) link(from, to);
  }
}

void Kernel::merge(Vertex v, Vertex leader) {
  graph_[leader].weight += graph_[v].weight;
  ties_.push_back({v, leader, true});
  touch(leader);
  discard(v);
}

void Kernel::oppose(Vertex v, Vertex leader) {
  paid_ += graph_[v].weight;
  graph_[leader].weight -= graph_[v].weight;
  ties_.push_back({v, leader, false});
  touch(leader);
  discard(v);
}

void Kernel::link(Vertex from, Vertex to) {
  add_arc(graph_, from, to);
  touch(from);
  touch(to);
}

void Kernel::unlink_one_way(Vertex from, Vertex to) {
  remove_one_way_arc(graph_, from, to);
  touch(from);
  touch(to);
}

std::optional<Vertex> Kernel::next_changed() {
  while (!changed_.empty()) {
    const auto [degree, v] = changed_.top();
    changed_.pop();
    queued_[v] = false;
    if (graph_[v].degree() > degree) {
      touch(v);  // The vertex has grown while it waited, so its turn comes later.
    } else if (graph_[v].alive) {
      return v;
    }
  }
  return std::nullopt;
}

WeighedSet Kernel::lift(const WeighedSet& rest) const {
  std::vector<bool> chosen(graph_.size());
  for (const Vertex v : joined(taken_, rest.vertices)) chosen[v] = true;
  // A leader may itself have been tied later on, so the newest tie is undone first.
  for (std::size_t i = 0; i < ties_.size(); ++i) {
    const Tie& tie = ties_[planted(Bug::kLiftOrder) ? i : ties_.size() - 1 - i];
    chosen[tie.vertex] = chosen[tie.leader] == tie.same_side;
  }
  WeighedSet whole{{}, paid_ + rest.weight};
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (chosen[v]) whole.vertices.push_back(v);
  }
  return whole;
}

void Kernel::touch(Vertex v) {
  if (!queued_[v]) changed_.emplace(graph_[v].degree(), v);
  queued_[v] = true;
}

void Kernel::discard(Vertex v) {
  for (const List* list : {&graph_[v].in, &graph_[v].out, &graph_[v].both}) {
    for (const Vertex u : *list) touch(u);
  }
  remove_vertex(graph_, v);
}

}  // namespace mutants
