// The invariants that take any digraph, straight from their definitions. They read the digraph only
// through has_arc().

#include <algorithm>
#include <numeric>

#include "statement/plain_invariants.hpp"

namespace tfvs {
namespace {

class PlainDigraph {
 public:
  explicit PlainDigraph(const SmallDigraph& digraph)
      : digraph_(digraph), all_(digraph.vertices()), is_acyclic_(all_ + 1, true) {
    // A set has a cycle if a part of it has, or if each of its members beats another.
    for (Mask set = 1; set <= all_; ++set) {
      bool has_sink = false;
      for (const Vertex v : Members(set)) {
        has_sink |= (beaten_by(only(v)) & set) == 0;
        if (!is_acyclic_[set & ~only(v)]) is_acyclic_[set] = false;
      }
      if (!has_sink) is_acyclic_[set] = false;
    }
  }

  Mask beaten_by(Mask set) const {
    Mask beaten = 0;
    for (const Vertex u : Members(set)) {
      for (const Vertex v : Members(all_)) beaten |= digraph_.has_arc(u, v) ? only(v) : 0;
    }
    return beaten;
  }

  Mask within_steps(Vertex v, std::size_t steps) const {
    Mask reached = only(v);
    while (steps-- > 0) reached |= beaten_by(reached);
    return reached;
  }

  bool is_acyclic(Mask set) const { return is_acyclic_[set]; }

  /// The sizes of the sets that have the property, in rising order.
  std::vector<std::size_t> sizes_of(const auto& has_property) const {
    std::vector<std::size_t> sizes;
    for (Mask set = 0; set <= all_; ++set) {
      if (has_property(set)) sizes.push_back(size_of(set));
    }
    std::ranges::sort(sizes);
    return sizes;
  }

  /// The fewest acyclic sets that cover the vertices, and the most disjoint sets that have a cycle.
  std::pair<std::size_t, std::size_t> cover_and_packing() const {
    std::vector<std::size_t> cover(all_ + 1, 0);
    std::vector<std::size_t> packing(all_ + 1, 0);
    for (Mask set = 1; set <= all_; ++set) {
      cover[set] = size_of(set);
      for (Mask part = set; part != 0; part = (part - 1) & set) {
        if (is_acyclic(part)) cover[set] = std::min(cover[set], 1 + cover[set - part]);
        if (!is_acyclic(part)) packing[set] = std::max(packing[set], 1 + packing[set - part]);
      }
    }
    return {cover[all_], packing[all_]};
  }

  /// The fewest backward arcs of an order, and the number of automorphisms.
  std::pair<std::size_t, std::size_t> over_all_orders() const {
    std::vector<Vertex> order(digraph_.order());
    std::iota(order.begin(), order.end(), 0);
    std::pair<std::size_t, std::size_t> found{SIZE_MAX, 0};
    do {
      std::size_t backward = 0;
      bool keeps_arcs = true;
      for (Vertex u = 0; u < order.size(); ++u) {
        for (Vertex v = 0; v < order.size(); ++v) {
          const bool has_arc = digraph_.has_arc(order[u], order[v]);
          backward += has_arc && v < u ? 1U : 0U;
          keeps_arcs &= has_arc == digraph_.has_arc(u, v);
        }
      }
      found = {std::min(found.first, backward), found.second + (keeps_arcs ? 1 : 0)};
    } while (std::next_permutation(order.begin(), order.end()));
    return found;
  }

 private:
  const SmallDigraph& digraph_;
  Mask all_;
  std::vector<bool> is_acyclic_;
};

}  // namespace

PlainValues plain_digraph_invariants(const SmallDigraph& digraph, bool tries_all_orders) {
  const PlainDigraph plain(digraph);
  const std::size_t n = digraph.order();
  const Mask all = digraph.vertices();
  std::vector<std::size_t> scores;
  std::size_t closed_walks = 0;
  std::size_t components = 0;
  Mask kings = 0;
  for (Vertex v = 0; v < n; ++v) {
    scores.push_back(size_of(plain.beaten_by(only(v))));
    kings |= plain.within_steps(v, 2) == all ? only(v) : 0;
    bool is_first_of_component = true;
    for (Vertex u = 0; u < n; ++u) {
      is_first_of_component &= u >= v || (plain.within_steps(u, n) & only(v)) == 0 ||
                               (plain.within_steps(v, n) & only(u)) == 0;
      for (Vertex w = 0; w < n; ++w)
        closed_walks +=
            digraph.has_arc(u, v) && digraph.has_arc(v, w) && digraph.has_arc(w, u) ? 1U : 0U;
    }
    components += is_first_of_component ? 1U : 0U;
  }
  const auto cyclic = plain.sizes_of([&](Mask set) { return !plain.is_acyclic(set); });
  const auto [cover, packing] = plain.cover_and_packing();
  std::map<std::string, std::size_t> numbers{
      {"n", n},
      {"min_score", std::ranges::min(scores)},
      {"max_score", std::ranges::max(scores)},
      {"triangles", closed_walks / 3},
      {"fvs", plain.sizes_of([&](Mask set) { return plain.is_acyclic(all - set); }).front()},
      {"dichromatic", cover},
      {"domination",
       plain.sizes_of([&](Mask set) { return (set | plain.beaten_by(set)) == all; }).front()},
      {"components", components},
      {"arc_count", std::accumulate(scores.begin(), scores.end(), std::size_t{0})},
      {"girth", cyclic.empty() ? 0 : cyclic.front()},
      {"cycle_packing", packing},
      {"independence",
       plain.sizes_of([&](Mask set) { return (set & plain.beaten_by(set)) == 0; }).back()}};
  if (tries_all_orders)
    std::tie(numbers["fas"], numbers["automorphisms"]) = plain.over_all_orders();

  PlainValues values{{"strong", components == 1 ? "true" : "false"},
                     {"acyclic", cyclic.empty() ? "true" : "false"},
                     {"kings", listing(kings)}};
  for (const auto& [name, number] : numbers) values[name] = std::to_string(number);
  return values;
}

}  // namespace tfvs
