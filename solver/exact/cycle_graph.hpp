#pragma once

#include <cassert>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/solver/exact/fixed_set.hpp"

namespace tfvs::solver {

/// The part of a digraph that is still undecided in the branch-and-reduce search,
/// hitting_set_search(). A vertex that is chosen to stay is *bypassed*: it is deleted, and each of
/// its in-neighbours gets an arc to each of its out-neighbours. This can create 2-cycles, which are
/// called *conflicts* because one of their two vertices has to be removed.
template <class Set>
struct CycleGraph {
  Set alive;
  /// `out[v]` is the set of out-neighbours of v. As long as v is undecided (in `alive`), this set
  /// holds only undecided vertices.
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

  /// Deletes `v`, and adds an arc from each of its in-neighbours to each of its out-neighbours. `v`
  /// must not be on a 2-cycle, which would become a loop.
  void bypass(Vertex v) {
    assert(!out[v].intersects(in[v]));
    erase(v);
    for (const Vertex u : out[v]) in[u] |= in[v];
    for (const Vertex u : in[v]) out[u] |= out[v];
  }

  /// Returns `start` and the vertices that can be reached from `start` by a path through `within`.
  /// `next(v)` gives the set of successors of v.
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
