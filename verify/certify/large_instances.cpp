#include "tfvs/verify/certify/large_instances.hpp"

#include <algorithm>
#include <bit>

#include "tfvs/core/structure.hpp"
#include "tfvs/enumerate/constructions.hpp"
#include "tfvs/enumerate/generate.hpp"
#include "tfvs/enumerate/hard_members.hpp"

namespace tfvs::verify {
namespace {

// A part has to be large enough for strong reductions to leave something, and small enough to be
// solved a thousand times over.
constexpr std::size_t largest_part = 24;
// An instance has at most this many different parts. Any further parts are copies of those.
constexpr std::size_t different_parts = 32;
// More arcs than fit in 16 bits, but few enough for any reader.
constexpr std::size_t many_arcs = 150'000;

class LargeBuilder {
 public:
  LargeBuilder(const LargeRequest& request, Random& random, const Stop& stop)
      : order_(request.order),
        // Two-cycles make cycles short, and so hide whatever needs long ones.
        kind_(has_two_cycles(request.kind) && random.chance(0.3) ? DigraphClass::oriented
                                                                 : request.kind),
        is_t7_free_(request.is_t7_free),
        has_weights_(request.has_weights),
        random_(random),
        stop_(stop) {}

  // Many hard components. Arcs between them, if any, all lead the same way.
  Solved parts_in_a_row() {
    MoreArcs arcs = lay_out(parts_of_total_order(order_));
    if (!has_free_arcs(kind_)) return completed(std::move(arcs), 0);
    add_forward_arcs(arcs, random_.below(3) * order_, 0, order_);
    return std::move(arcs).result();
  }

  // One hard part among vertices that lie on no cycle. Some vertices of the part, and some others,
  // get degrees at and just above a power of two. The vertices on no cycle may be dense among
  // themselves.
  Solved hubs() {
    std::vector<Solved> parts = lone_vertices(order_ - std::min<std::size_t>(order_, 12));
    const std::size_t place = random_.below(3) * parts.size() / 2;
    parts.insert(parts.begin() + static_cast<long>(place), part(order_ - parts.size()));
    MoreArcs arcs = lay_out(parts);
    const std::size_t size = parts[place].order();
    for (const Vertex v : random_.permutation(size)) {
      if (random_.chance(0.5)) continue;
      const Digraph& own = parts[place].instance.digraph;
      raise_degree(own.out(v).size(), place + size, order_,
                   [&](Vertex other) { arcs.add(place + v, other); });
      raise_degree(own.in(v).size(), 0, place, [&](Vertex other) { arcs.add(other, place + v); });
    }
    if (place > 0) raise_degree(0, 1, order_, [&](Vertex other) { arcs.add(0, other); });
    if (random_.chance(0.5)) {
      const std::size_t count = std::min(order_ * order_, many_arcs);
      add_forward_arcs(arcs, count / 2, 0, place);
      add_forward_arcs(arcs, count / 2, place + size, order_);
    }
    return std::move(arcs).result();
  }

  // One hard part in which some or all arcs become long paths, or bundles of many short ones.
  Solved subdivided_arcs() {
    const Solved base = part_with_cycles(7 + random_.below(4));
    std::vector<Detour> arcs = arcs_in_random_order(base);
    if (random_.chance(0.5)) arcs.resize(1 + random_.below(2));
    const std::size_t added = order_ - base.order();
    if (random_.chance(0.3)) {
      std::vector<Detour> bundles;
      for (std::size_t i = 0; i < added; ++i) bundles.push_back(arcs[i % arcs.size()]);
      return with_detours(base, bundles);
    }
    for (std::size_t i = 0; i < arcs.size(); ++i) arcs[i].size = (added + i) / arcs.size();
    return with_detours(base, arcs);
  }

  // These three have one strong component with a small optimum, in which every vertex has at least
  // two arcs in and two out. The first has paths through most vertices, and is easy at any order.
  Solved one_deep_component() {
    const Solved triangle =
        solved_by_judge({enumerate::paley_tournament(3), unit_weights(3)}, stop_);
    return one_component(disjoint_union({triangle, triangle}), 2, 2, false);
  }
  Solved one_sparse_component() {
    const std::size_t degree = 2 + random_.below(2);
    const std::size_t reach = random_.chance(0.5) ? order_ : 4 * degree;
    return one_component(part_with_cycles(8), degree, reach, true);
  }
  Solved one_dense_component() {
    return one_component(part_with_cycles(8), std::min(order_ / 2, many_arcs / order_) / 2, order_,
                         true);
  }

  // Hard parts that one or two hinge vertices tie into one component. It survives the reductions,
  // and falls apart only within the search.
  Solved hinged_parts() {
    const Solved hinges = part_with_cycles(7);
    std::vector<Solved> parts = parts_of_total_order(order_ - hinges.order());
    parts.insert(parts.begin(), hinges);
    MoreArcs arcs = lay_out(parts);
    std::vector<Vertex> ties = hinges.optimal.members();
    ties.resize(1 + random_.below(2));
    const double density = 0.1 + random_.fraction() / 2;
    for (const Vertex hinge : ties) {
      for (Vertex v = hinges.order(); v < order_; ++v) {
        if (random_.chance(density)) arcs.add(hinge, v);
        if (random_.chance(density)) arcs.add(v, hinge);
      }
    }
    return std::move(arcs).result();
  }

  // A dense component with an optimum near its order, where a solver has to find the best part.
  Solved joined_parts() { return two_way_join(parts_of_total_order(order_)); }

  // A few vertices of a small digraph have many twins.
  Solved twins() {
    const DigraphClass kind = std::min(kind_, DigraphClass::loopless);
    const Digraph frame = member(kind, 5 + random_.below(5));
    std::vector<std::size_t> counts(frame.order(), 1);
    const std::size_t copied = 1 + random_.below(frame.order());
    for (std::size_t total = frame.order(); total < order_; ++total)
      ++counts[random_.below(copied)];
    std::vector<Weights> twins;
    twins.reserve(counts.size());
    for (const std::size_t count : counts) twins.push_back(weights(count));
    return with_twins(frame, twins, kind == DigraphClass::tournament, stop_);
  }

 private:
  Weights weights(std::size_t order) {
    return has_weights_ ? enumerate::hard_weights(order, random_) : unit_weights(order);
  }

  Digraph member(DigraphClass kind, std::size_t order) {
    // A row of parts is T7-free if each part is, and if no 6 vertices of a part need 3 removals.
    // Both hold for any part of a T7-free tournament on at least 7 vertices.
    if (is_t7_free_) {
      return enumerate::t7_free_tournament(std::max<std::size_t>(order, 7), random_)
          .induced(VertexSet::all(order).members());
    }
    const std::size_t shapes =
        random_.chance(0.5) ? enumerate::toughest_shapes : enumerate::hard_shapes(kind);
    return enumerate::hard_member(kind, order, random_.below(shapes), random_);
  }

  Solved part(std::size_t order) {
    return solved_by_judge({member(kind_, order), weights(order)}, stop_);
  }

  Solved part_with_cycles(std::size_t order) {
    Solved one = part(order);
    while (one.optimal.size() < 2) one = part(order);
    return one;
  }

  std::vector<Solved> lone_vertices(std::size_t count) {
    std::vector<Solved> lone;
    for (const Weight weight : weights(count)) lone.push_back(lone_vertex(weight));
    return lone;
  }

  std::vector<Solved> parts_of_total_order(std::size_t order) {
    std::vector<Solved> parts;
    const std::size_t most = 6 + random_.below(std::min(order / 2, largest_part - 5));
    for (; order > most; order -= parts.back().order()) {
      parts.push_back(parts.size() < different_parts ? part(most - random_.below(most / 2))
                                                     : parts[random_.below(different_parts)]);
    }
    parts.push_back(part(order));
    return parts;
  }

  // Puts the parts side by side, and notes on which side of a bipartite tournament each vertex is.
  MoreArcs lay_out(const std::vector<Solved>& parts) {
    if (kind_ == DigraphClass::bipartite) {
      for (const Solved& one : parts) {
        const VertexSet side = first_side(one.instance.digraph);
        const bool is_swapped = random_.chance(0.5);
        for (Vertex v = 0; v < one.order(); ++v) sides_.push_back(side.contains(v) != is_swapped);
      }
    }
    return {disjoint_union(parts), has_two_cycles(kind_)};
  }

  // Adds every arc that a tournament or a bipartite tournament still lacks. An arc leads backwards
  // with the probability `upsets`, if it may.
  Solved completed(MoreArcs arcs, double upsets) {
    for (Vertex u = 0; u < order_; ++u) {
      stop_.throw_if_requested();
      for (Vertex v = u + 1; v < order_; ++v) {
        if (kind_ == DigraphClass::bipartite && sides_[u] == sides_[v]) continue;
        if (upsets == 0 || !random_.chance(upsets) || !arcs.add(v, u)) arcs.add(u, v);
      }
    }
    return std::move(arcs).result();
  }

  // Calls `join` with so many of the vertices from `begin` to `end` that a degree of `degree` rises
  // to a power of two, to one more, or as far as it can.
  void raise_degree(std::size_t degree, Vertex begin, Vertex end,
                    const std::function<void(Vertex)>& join) {
    const std::size_t most = degree + end - begin;
    const std::size_t wanted = random_.chance(0.3) ? most : std::bit_floor(most) + random_.below(2);
    for (const Vertex offset : random_.permutation(end - begin)) {
      if (degree++ < wanted) join(begin + offset);
    }
  }

  void add_forward_arcs(MoreArcs& arcs, std::size_t tries, Vertex begin, Vertex end) {
    for (; tries > 0 && begin < end; --tries) {
      const Vertex u = begin + random_.below(end - begin);
      const Vertex v = begin + random_.below(end - begin);
      arcs.add(std::min(u, v), std::max(u, v));
    }
  }

  // Returns a detour through one vertex for each arc on a cycle.
  std::vector<Detour> arcs_in_random_order(const Solved& base) {
    const Digraph& digraph = base.instance.digraph;
    std::vector<Detour> arcs;
    for (const VertexSet& component : cyclic_components(digraph, digraph.vertices())) {
      for (const Vertex u : component) {
        for (const Vertex v : digraph.out(u) & component) arcs.push_back({u, v});
      }
    }
    std::vector<Detour> shuffled;
    for (const std::size_t i : random_.permutation(arcs.size())) shuffled.push_back(arcs[i]);
    return shuffled;
  }

  // Surrounds `core` with lone vertices, and gives each vertex `degree` arcs in and out, which span
  // at most `reach` places. The arcs back all touch the optimal set. A decoy is a vertex outside
  // that set that gets the most arcs, so that a greedy choice goes wrong.
  Solved one_component(const Solved& core, std::size_t degree, std::size_t reach, bool has_decoy) {
    std::vector<Solved> parts = lone_vertices(order_ - core.order());
    // Light vertices around the core would give a search countless sets to rule out.
    const Weight heaviest = std::ranges::max(core.instance.weights);
    for (Solved& lone : parts)
      lone.instance.weights[0] = std::max(lone.instance.weights[0], heaviest);
    parts.insert(parts.begin() + static_cast<long>(random_.below(parts.size() + 1)), core);
    MoreArcs arcs = lay_out(parts);
    if (!has_free_arcs(kind_)) return completed(std::move(arcs), random_.fraction());
    const std::vector<Vertex> optimal = arcs.optimal().members();
    const Vertex decoy = order_ / 4 + random_.below(order_ / 2);
    for (Vertex v = 0; v < order_; ++v) {
      // The i-th arc has a length of i + 1 modulo `degree`, so that no two arcs coincide.
      for (std::size_t i = 0; i < degree; ++i) {
        const auto span = [&] {
          return 1 + i + degree * random_.below(std::max<std::size_t>(reach / degree, 1));
        };
        const Vertex back = optimal[(v + i) % optimal.size()];
        const Vertex ahead = v + span();
        arcs.add(v, ahead < order_ ? ahead : back);
        const std::size_t behind = span();
        arcs.add(behind <= v ? v - behind : back, v);
      }
      if (has_decoy && random_.chance(0.7)) arcs.add(std::min(v, decoy), std::max(v, decoy));
      // A solver that branches on a vertex of high degree should soon meet the optimal set.
      for (const Vertex chosen : optimal) {
        if (random_.chance(0.1)) arcs.add(v, chosen);
      }
    }
    return std::move(arcs).result();
  }

  std::size_t order_;
  DigraphClass kind_;
  bool is_t7_free_;
  bool has_weights_;
  Random& random_;
  const Stop& stop_;
  std::vector<bool> sides_;
};

template <auto build>
constexpr Series series(const char* name, std::size_t max_order = SIZE_MAX) {
  return {name, max_order, [](const LargeRequest& request, Random& random, const Stop& stop) {
            LargeBuilder builder(request, random, stop);
            return (builder.*build)();
          }};
}

// Tournaments and bipartite tournaments take only the first three series. The last one needs
// 2-cycles.
constexpr std::array all_series{
    series<&LargeBuilder::parts_in_a_row>("many hard components"),
    series<&LargeBuilder::one_dense_component>("one dense component", 1100),
    series<&LargeBuilder::twins>("many twins", 530),
    series<&LargeBuilder::hubs>("hubs that lie on no cycle"),
    series<&LargeBuilder::subdivided_arcs>("subdivided arcs"),
    series<&LargeBuilder::one_deep_component>("one deep component"),
    series<&LargeBuilder::one_sparse_component>("one sparse component"),
    series<&LargeBuilder::hinged_parts>("hard parts on a hinge", 300),
    series<&LargeBuilder::joined_parts>("parts joined by 2-cycles", 130)};

}  // namespace

std::span<const Series> series_of(DigraphClass kind) {
  const std::span<const Series> all = all_series;
  return all.first(!has_free_arcs(kind) ? 3 : all.size() - (has_two_cycles(kind) ? 0 : 1));
}

std::vector<std::size_t> built_orders(std::size_t above, std::size_t most) {
  // Above 256 the orders lie a little beyond a power of two, so that a degree can reach that power.
  std::vector<std::size_t> orders{16,  24,  31,  32,  33,  34,  36,   40,   48,  56,  63,
                                  64,  65,  66,  72,  80,  100, 127,  128,  129, 145, 200,
                                  255, 256, 257, 275, 400, 530, 1100, 2100, 4200};
  std::erase_if(orders, [&](std::size_t order) { return order <= above || order >= most; });
  if (most > above && most >= least_built_order) orders.push_back(most);
  return orders;
}

}  // namespace tfvs::verify
