// Each rule returns whether it changed the graph.

#include "reductions.hpp"

#include <map>
#include <numeric>
#include <tuple>

#include "bugs.hpp"
#include "components.hpp"

namespace mutants {
namespace {

// Whether the ascending list `large` holds all of the ascending list `small`, apart from `spared`.
bool covers(const List& large, const List& small, Vertex spared) {
  if (small.size() > large.size() + 1) return false;
  auto at = large.begin();
  for (const Vertex v : small) {
    if (v == spared) continue;
    // In a dense graph the next entry usually matches, which saves the search.
    if (at != large.end() && *at != v) at = std::lower_bound(at, large.end(), v);
    if (at == large.end() || *at++ != v) return false;
  }
  return true;
}

// Whether `v` is at least as heavy as all its neighbours on one side, which can then stand in for
// it. Without weights this is the rule for degree one. Larger sides would add too many arcs.
bool outweighs_side(const Graph& graph, Vertex v, const List& one_way) {
  if (one_way.size() + graph[v].both.size() > 3) return false;
  List side = joined(one_way, graph[v].both);
  if (planted(Bug::kBypassThird) && side.size() > 2) side.resize(2);
  return weight_of(graph, side) <= graph[v].weight;
}

bool low_degree(Kernel& kernel, Vertex v) {
  const Graph& graph = kernel.graph();
  const VertexRecord& node = graph[v];
  const bool source = (planted(Bug::kDegree8) ? node.in_degree() % 256 : node.in_degree()) == 0;
  if (node.looped || node.weight == 0) {
    kernel.take(v);
  } else if (source || node.out_degree() == 0) {
    kernel.discard(v);
  } else if (outweighs_side(graph, v, node.in) || outweighs_side(graph, v, node.out)) {
    kernel.bypass(v);
  } else {
    return false;
  }
  return true;
}

// If all cycles through `v` pass its only 2-cycle neighbour, just one of the two has to go.
bool leaf(Kernel& kernel, Vertex v) {
  const VertexRecord& node = kernel.graph()[v];
  if (node.both.size() != 1 || (!node.in.empty() && !node.out.empty())) return false;
  kernel.oppose(v, node.both[0]);  // The neighbour is heavier, or `v` would have been bypassed.
  return true;
}

bool is_clique(const Graph& graph, const List& members) {
  if (planted(Bug::kCorePath)) {
    const auto apart = [&](Vertex a, Vertex b) { return !contains(graph[a].both, b); };
    return std::ranges::adjacent_find(members, apart) == members.end();
  }
  return std::ranges::all_of(members, [&](Vertex u) {
    const VertexRecord& node = graph[u];
    if (!planted(Bug::kCoreOneWay)) return covers(node.both, members, u);
    return std::ranges::all_of(
        members, [&](Vertex x) { return x == u || has_arc(graph, u, x) || contains(node.in, x); });
  });
}

// CORE: at most one vertex of a clique of 2-cycles can stay. The best choice is a heaviest vertex
// that is a source or a sink once the others are gone.
bool core(Kernel& kernel, Vertex v) {
  const Graph& graph = kernel.graph();
  if (!graph[v].in.empty() && !graph[v].out.empty()) return false;
  const List others = graph[v].both;
  for (const Vertex u : others) {
    if (graph[u].weight > graph[v].weight) return false;
    if (planted(Bug::kCoreFirstWeight)) break;
  }
  if (!is_clique(graph, others)) return false;
  for (const Vertex u : others) kernel.take(u);
  return true;
}

// If `v` lies between two neighbours like the middle of a path, then some optimum takes either `v`
// or both neighbours. One neighbour must have only 2-cycles, or merging them would make new cycles.
bool fold(Kernel& kernel, Vertex v) {
  const Graph& graph = kernel.graph();
  if (!graph[v].only_two_way() || graph[v].both.size() != 2) return false;
  Vertex gone = graph[v].both[0], kept = graph[v].both[1];
  if (has_arc(graph, gone, kept) || has_arc(graph, kept, gone)) return false;
  const auto [lighter, heavier] = std::minmax(graph[gone].weight, graph[kept].weight);
  if (graph[v].weight < (planted(Bug::kFoldLighter) ? lighter : heavier)) return false;
  // Moving the shorter list keeps a long chain of folds fast.
  const auto cost = [&](Vertex u) {
    return std::pair(!graph[u].only_two_way(), graph[u].degree());
  };
  if (cost(kept) < cost(gone)) std::swap(gone, kept);
  if (graph[gone].looped || (!graph[gone].only_two_way() && !planted(Bug::kFoldMixed)))
    return false;
  const VertexRecord moved = graph[gone];
  kernel.merge(gone, kept);
  for (const Vertex u : joined(moved.in, moved.both)) kernel.link(u, kept);
  for (const Vertex u : joined(moved.out, moved.both)) kernel.link(kept, u);
  kernel.oppose(v, kept);
  return true;
}

std::uint32_t mask_of(const List& list) {
  std::uint32_t mask = 0;
  for (const Vertex v : list) mask |= 1U << (v % 32);
  return mask;
}

// Whether a solution that keeps `u` may as well keep its 2-cycle neighbour `v` instead. Such a
// solution takes all 2-cycle neighbours of `u`, and that has to make `v` a source or a sink.
bool dominates(const Graph& graph, Vertex u, Vertex v) {
  const VertexRecord &big = graph[u], &small = graph[v];
  const bool heavier = planted(Bug::kFloatCompare)
                           ? static_cast<float>(big.weight) > static_cast<float>(small.weight)
                           : big.weight > small.weight;
  if (heavier) return false;
  const bool shared = planted(Bug::kMask32)
                          ? (mask_of(small.both) & ~mask_of(joined({u}, big.both))) == 0
                          : covers(big.both, small.both, u);
  if (!shared) return false;
  if (planted(Bug::kDominationOneWay) && covers(big.in, small.in, u)) return true;
  return covers(big.both, small.in, u) || covers(big.both, small.out, u);
}

bool domination(Kernel& kernel, Vertex v) {
  const Graph& graph = kernel.graph();
  const auto found =
      std::ranges::find_if(graph[v].both, [&](Vertex u) { return dominates(graph, u, v); });
  if (found == graph[v].both.end()) return false;
  kernel.take(*found);
  return true;
}

// PIE: every solution breaks all 2-cycles, so a one-way arc matters only on a cycle of one-way
// arcs.
bool pie(Kernel& kernel) {
  const Graph& graph = kernel.graph();
  std::vector<List> successors(graph.size());
  for (Vertex v = 0; v < graph.size(); ++v) {
    successors[v] = graph[v].out;
    if (planted(Bug::kPieSkips) && !graph[v].both.empty()) {
      std::erase_if(successors[v], [&](Vertex u) { return !graph[u].both.empty(); });
    }
  }
  List label(graph.size());
  std::iota(label.begin(), label.end(), Vertex{0});
  for (const List& component : strong_components(successors)) {
    for (const Vertex v : component) label[v] = component[0];
  }
  bool changed = false;
  for (Vertex from = 0; from < graph.size(); ++from) {
    for (const Vertex to : successors[from]) {
      if (label[from] == label[to]) continue;
      kernel.unlink_one_way(from, to);
      changed = true;
    }
  }
  return changed;
}

// DOME: a one-way arc does not matter if every cycle through it has a short cut past one end.
bool dome(Kernel& kernel) {
  const Graph& graph = kernel.graph();
  bool changed = false;
  for (Vertex from = 0; from < graph.size(); ++from) {
    for (const Vertex to : List(graph[from].out)) {
      const auto skips_from = [&](Vertex u) {
        return has_arc(graph, u, to) || (planted(Bug::kDomeSkips) && !graph[u].both.empty());
      };
      const auto skips_to = [&](Vertex u) { return has_arc(graph, from, u); };
      if (std::ranges::all_of(graph[from].in, skips_from) ||
          std::ranges::all_of(graph[to].out, skips_to)) {
        kernel.unlink_one_way(from, to);
        changed = true;
      }
    }
  }
  return changed;
}

std::tuple<List, List, List> twin_key(const VertexRecord& node) {
  if (planted(Bug::kTwinInDegree)) return {{node.in.size()}, node.out, node.both};
  if (planted(Bug::kTwinHash)) {
    const auto hash = [](const List& list) {
      return List{list.size(), std::reduce(list.begin(), list.end())};
    };
    return {hash(node.in), hash(node.out), hash(node.both)};
  }
  return {node.in, node.out, node.both};
}

// Of two vertices with the same neighbours, a minimal solution takes both or neither.
bool twins(Kernel& kernel) {
  const Graph& graph = kernel.graph();
  std::map<std::tuple<List, List, List>, Vertex> first_with;
  bool changed = false;
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (!graph[v].alive) continue;
    const auto [first, fresh] = first_with.emplace(twin_key(graph[v]), v);
    if (fresh) continue;
    kernel.merge(v, first->second);
    changed = true;
  }
  return changed;
}

}  // namespace

void reduce_quickly(Kernel& kernel) {
  while (const auto v = kernel.next_changed()) low_degree(kernel, *v);
}

void reduce(Kernel& kernel) {
  // The rules that sweep the whole graph wait until the local rules have nothing left to do.
  do {
    while (const auto v = kernel.next_changed()) {
      for (const auto rule : {low_degree, leaf, core, fold, domination}) {
        if (rule(kernel, *v)) break;
      }
    }
  } while (pie(kernel) || twins(kernel) || dome(kernel));
}

}  // namespace mutants
