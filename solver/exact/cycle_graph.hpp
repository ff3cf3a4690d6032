#pragma once

#include <cassert>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/solver/exact/fixed_set.hpp"

namespace tfvs::solver {

/// What is left to decide in the hitting-set search. A vertex that is to stay is *bypassed*: each
/// vertex that beat it now beats all that it beat. This makes loops, and 2-cycles, which are called
/// *conflicts* because one of the two ends has to go.
template <class Set>
struct CycleGraph {
  Set alive;
  /// The arcs. The row of a vertex that is alive holds only vertices that are alive.
  std::vector<Set> out{};
  std::vector<Set> in{};
  Weights weights;

  CycleGraph(const Digraph& digraph, Weights vertex_weights)
      : alive(converted<Set>(digraph.vertices(), digraph.order())),
        weights(std::move(vertex_weights)) {
    for (Vertex v = 0; v < digraph.order(); ++v) {
      out.push_back(converted<Set>(digraph.out(v), digraph.order()));
      in.push_back(converted<Set>(digraph.in(v), digraph.order()));
    }
  }

  Set none() const { return Set(weights.size()); }
  Set conflicts(Vertex v) const { return out[v] & in[v]; }
  Set one_way_out(Vertex v) const { return out[v] - in[v]; }
  Set one_way_in(Vertex v) const { return in[v] - out[v]; }

  void erase(Vertex v) {
    alive.erase(v);
    for (const Vertex u : out[v] & alive) in[u].erase(v);
    for (const Vertex u : in[v] & alive) out[u].erase(v);
  }

  /// Bypasses `v`, which must have no conflicts, so that no loop is made.
  void bypass(Vertex v) {
    assert(!out[v].intersects(in[v]));
    erase(v);
    for (const Vertex u : out[v]) in[u] |= in[v];
    for (const Vertex u : in[v]) out[u] |= out[v];
  }

  /// The vertices of `within` that can be reached from `start` when `next(v)` are v's successors.
  template <class Next>
  Set reached(Vertex start, Set within, const Next& next) const {
    Set found = none();
    Set frontier = found;
    frontier.insert(start);
    while (!frontier.empty()) {
      found |= frontier;
      within -= frontier;
      Set following = none();
      for (const Vertex v : frontier) following |= next(v);
      frontier = following & within;
    }
    return found;
  }
};

}  // namespace tfvs::solver
