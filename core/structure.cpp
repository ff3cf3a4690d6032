#include "tfvs/core/structure.hpp"

#include <algorithm>
#include <functional>
#include <queue>

namespace tfvs {
namespace {

std::vector<Vertex> by_finishing_time(const Digraph& digraph, VertexSet unseen) {
  std::vector<Vertex> finished;
  std::vector<Vertex> path;
  while (!path.empty() || !unseen.empty()) {
    const Vertex next =
        path.empty() ? unseen.first() : digraph.out(path.back()).first_common(unseen);
    if (next == digraph.order()) {
      finished.push_back(path.back());
      path.pop_back();
    } else {
      unseen.erase(next);
      path.push_back(next);
    }
  }
  return finished;
}

bool contradicts_no_arc(const Digraph& digraph, const std::vector<Vertex>& order) {
  VertexSet earlier(digraph.order());
  for (const Vertex v : order) {
    earlier.insert(v);
    if (digraph.out(v).intersects(earlier)) return false;
  }
  return true;
}

}  // namespace

// Kosaraju's algorithm on whole words. Boost.Graph visits every arc, which is 64 times the work on
// a tournament; the tests compare the two.
std::vector<VertexSet> cyclic_components(const Digraph& digraph, const VertexSet& within) {
  const std::vector<Vertex> finished = by_finishing_time(digraph, within);
  std::vector<VertexSet> components;
  VertexSet unseen = within;
  for (auto root = finished.rbegin(); root != finished.rend(); ++root) {
    if (!unseen.contains(*root)) continue;
    std::vector<Vertex> members{*root};
    unseen.erase(*root);
    for (std::size_t i = 0; i < members.size(); ++i) {
      for (const Vertex v : digraph.in(members[i]) & unseen) {
        members.push_back(v);
        unseen.erase(v);
      }
    }
    if (members.size() > 1 || digraph.has_arc(*root, *root))
      components.push_back(VertexSet::of(digraph.order(), members));
  }
  return components;
}

VertexSet on_cycles(const Digraph& digraph, const VertexSet& within) {
  VertexSet vertices(digraph.order());
  for (const VertexSet& component : cyclic_components(digraph, within)) vertices |= component;
  return vertices;
}

std::vector<long> balances(const Digraph& digraph, const VertexSet& within) {
  std::vector<long> balance(digraph.order());
  for (const Vertex v : within) {
    balance[v] = static_cast<long>(digraph.out(v).count_common(within)) -
                 static_cast<long>(digraph.in(v).count_common(within));
  }
  return balance;
}

std::vector<Vertex> by_balance(const Digraph& digraph, const VertexSet& within) {
  const std::vector<long> balance = balances(digraph, within);
  std::vector<Vertex> order = within.members();
  std::stable_sort(order.begin(), order.end(),
                   [&](Vertex u, Vertex v) { return balance[u] > balance[v]; });
  return order;
}

std::optional<std::vector<Vertex>> ranking(const Digraph& digraph, const VertexSet& within) {
  const std::vector<Vertex> preferred = by_balance(digraph, within);
  if (contradicts_no_arc(digraph, preferred)) return preferred;

  std::vector<std::size_t> place(digraph.order());
  std::vector<std::size_t> waiting_for(digraph.order());
  std::priority_queue<std::size_t, std::vector<std::size_t>, std::greater<>> ready;
  for (std::size_t i = 0; i < preferred.size(); ++i) {
    const Vertex v = preferred[i];
    place[v] = i;
    waiting_for[v] = digraph.in(v).count_common(within);
    if (waiting_for[v] == 0) ready.push(i);
  }
  std::vector<Vertex> order;
  while (!ready.empty()) {
    order.push_back(preferred[ready.top()]);
    ready.pop();
    for (const Vertex v : digraph.out(order.back()) & within) {
      if (--waiting_for[v] == 0) ready.push(place[v]);
    }
  }
  if (order.size() != preferred.size()) return std::nullopt;
  return order;
}

VertexSet in_neighbours(const Digraph& digraph, const VertexSet& set, const VertexSet& within) {
  VertexSet neighbours(digraph.order());
  for (const Vertex v : set) neighbours |= digraph.in(v);
  neighbours &= within;
  return neighbours;
}

Vertex least_beaten(const Digraph& digraph, const VertexSet& within) {
  Vertex best = within.first();
  std::size_t fewest = digraph.order();
  for (const Vertex v : within) {
    if (const std::size_t losses = digraph.in(v).count_common(within); losses < fewest) {
      fewest = losses;
      best = v;
    }
  }
  return best;
}

std::vector<VertexSet> layers_from(const Digraph& digraph, Vertex root, VertexSet within) {
  std::vector<VertexSet> layers;
  for (VertexSet layer = VertexSet::of(digraph.order(), {root}); !layer.empty();
       layer = in_neighbours(digraph, layer, within)) {
    within -= layer;
    layers.push_back(layer);
  }
  return layers;
}

std::vector<Vertex> shortest_cycle(const Digraph& digraph, Vertex v, const VertexSet& within) {
  // As layers_from, but it ends at the first layer that v beats.
  std::vector<VertexSet> layers{VertexSet::of(digraph.order(), {v})};
  VertexSet unseen = within;
  while (!layers.back().intersects(digraph.out(v))) {
    unseen -= layers.back();
    layers.push_back(in_neighbours(digraph, layers.back(), unseen));
    if (layers.back().empty()) return {};
  }
  std::vector<Vertex> cycle{v};
  for (; layers.size() > 1; layers.pop_back()) {
    cycle.push_back(digraph.out(cycle.back()).first_common(layers.back()));
  }
  return cycle;
}

VertexSet first_side(const Digraph& digraph) {
  return digraph.order() == 0 ? VertexSet() : digraph.vertices() - digraph.out(0) - digraph.in(0);
}

std::optional<std::string> why_not_bipartite(const Digraph& digraph,
                                             const std::function<std::string(Vertex)>& name) {
  const std::size_t none = digraph.order();
  for (Vertex v = 0; v < digraph.order(); ++v) {
    if (const Vertex u = digraph.out(v).first_common(digraph.in(v)); u != none)
      return u == v ? name(v) + " has a loop" : name(v) + " and " + name(u) + " beat each other";
  }
  const VertexSet first = first_side(digraph);
  const VertexSet second = digraph.vertices() - first;
  for (Vertex v = 0; v < digraph.order(); ++v) {
    const VertexSet met = digraph.out(v) | digraph.in(v);
    const bool is_first = first.contains(v);
    const std::string why = is_first ? "neither has an arc with " : "both have an arc with ";
    if (const Vertex u = met.first_common(is_first ? first : second); u != none)
      return name(v) + " and " + name(u) + " have an arc, but are on one side, as " + why + name(0);
    if (const Vertex u = ((is_first ? second : first) - met).first(); u != none)
      return name(v) + " and " + name(u) + " have no arc, but just one of them has an arc with " +
             name(0);
  }
  return std::nullopt;
}

}  // namespace tfvs
