// A graph that is being reduced, with the record that turns its solution into one of the original.

#pragma once

#include <functional>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "graph.hpp"

namespace mutants {

struct WeighedSet {
  List vertices;
  Weight weight = 0;
};

class Kernel {
 public:
  explicit Kernel(Graph graph);

  const Graph& graph() const { return graph_; }

  // The weight that the edits so far add to any solution of what is left.
  Weight paid() const { return paid_; }

  // Puts the vertex into the solution.
  void take(Vertex v);

  // Removes a vertex that lies on no cycle.
  void discard(Vertex v);

  // Keeps a loopless vertex out of the solution, and joins its predecessors to its successors.
  void bypass(Vertex v);

  // Removes `v`, which is to be in the solution exactly if `leader` is.
  void merge(Vertex v, Vertex leader);

  // Removes `v`, which is to be in the solution exactly if the no lighter `leader` is not.
  void oppose(Vertex v, Vertex leader);

  void link(Vertex from, Vertex to);
  void unlink_one_way(Vertex from, Vertex to);

  // A vertex that has changed since it was last returned. Low degrees come first, so that a hub is
  // not examined anew after each of its neighbours.
  std::optional<Vertex> next_changed();

  // Turns a solution of what is left into a solution of the original graph.
  WeighedSet lift(const WeighedSet& rest) const;

 private:
  struct Tie {
    Vertex vertex;
    Vertex leader;
    bool same_side;
  };
  using Entry = std::pair<std::size_t, Vertex>;  // A degree and its vertex.

  void touch(Vertex v);

  Graph graph_;
  Weight paid_ = 0;
  List taken_;
  std::vector<Tie> ties_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> changed_;
  std::vector<bool> queued_;
};

}  // namespace mutants
