// Stored runs depend on these instances, so a series never changes.

#include "tfvs/verify/certify/large_instances.hpp"

#include <algorithm>
#include <bit>

#include "tfvs/core/structure.hpp"
#include "tfvs/enumerate/generate.hpp"
#include "tfvs/enumerate/hard_members.hpp"

namespace tfvs::verify {
namespace {

using enumerate::DigraphClass;

// The judge confirms the optimum of a part of this size in well under a millisecond.
constexpr std::size_t largest_part = 14;
// An instance of many parts repeats so many different ones.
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
        random_(random),
        stop_(stop) {
    const auto& weightings = enumerate::testing_weightings;
    if (request.has_weights) weighting_ = weightings.at(random.below(weightings.size()));
  }

  // Many hard components. Arcs between them, if any, all lead the same way.
  Solved parts_in_a_row() {
    MoreArcs arcs = lay_out(parts_of_total_order(order_));
    if (!has_free_arcs(kind_)) return completed(std::move(arcs), 0);
    for (std::size_t count = random_.below(3) * order_; count > 0; --count) {
      const Vertex u = random_.below(order_);
      const Vertex v = random_.below(order_);
      arcs.add(std::min(u, v), std::max(u, v));
    }
    return std::move(arcs).result();
  }

  // One hard part among vertices that lie on no cycle. Some vertices of the part, and some others,
  // get degrees at and just above a power of two.
  Solved hubs() {
    std::vector<Solved> parts = lone_vertices(order_ - std::min(order_, largest_part));
    const std::size_t place = random_.below(3) * parts.size() / 2;
    parts.insert(parts.begin() + static_cast<long>(place), part(order_ - parts.size()));
    const Solved base = disjoint_union(parts);
    MoreArcs arcs = lay_out(parts);
    const std::size_t size = parts[place].order();
    for (const Vertex v : random_.permutation(size)) {
      if (random_.chance(0.5)) continue;
      const Digraph& own = base.instance.digraph;
      raise_degree(own.out(place + v).size(), place + size, order_,
                   [&](Vertex other) { arcs.add(place + v, other); });
      raise_degree(own.in(place + v).size(), 0, place,
                   [&](Vertex other) { arcs.add(other, place + v); });
    }
    if (place > 0) raise_degree(0, 1, order_, [&](Vertex other) { arcs.add(0, other); });
    return std::move(arcs).result();
  }

  // One hard part in which arcs become long paths, or bundles of many short ones.
  Solved subdivided_arcs() { return with_new_vertices_in_arcs(1); }

  // The same with paths of two or three vertices abreast, which no trivial reduction shortens.
  Solved widened_arcs() { return with_new_vertices_in_arcs(2 + random_.below(2)); }

  // One strong component with a small optimum, in which every vertex has two arcs in and out.
  Solved one_sparse_component() { return one_component(2 + random_.below(2)); }
  Solved one_dense_component() { return one_component(std::min(order_ / 2, many_arcs / order_)); }

  // Hard parts that random arcs tie into one component, which only a deep search solves.
  Solved linked_parts() {
    MoreArcs arcs = lay_out(parts_of_total_order(order_));
    const double two_way = random_.fraction();
    for (std::size_t count = order_ / 4 + random_.below(order_); count > 0;) {
      const Vertex u = random_.below(order_);
      const Vertex v = random_.below(order_);
      count -= arcs.add(u, v) ? 1U : 0U;
      if (random_.chance(two_way)) arcs.add(v, u);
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
    return weighting_ ? random_weights(order, *weighting_, random_) : unit_weights(order);
  }

  Digraph member(DigraphClass kind, std::size_t order) {
    // The first shape of a tournament is T7-free, and so is a row of such tournaments.
    return hard_member(kind, order, is_t7_free_ ? 0 : random_.below(hard_shapes(kind)), random_);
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
    const std::size_t most = 6 + random_.below(largest_part - 5);
    for (; order > most; order -= parts.back().order()) {
      parts.push_back(parts.size() < different_parts ? part(most - random_.below(most / 2))
                                                     : parts[random_.below(different_parts)]);
    }
    parts.push_back(part(order));
    return parts;
  }

  // Puts the parts side by side, and notes on which side of a bipartite tournament each vertex is.
  MoreArcs lay_out(const std::vector<Solved>& parts) {
    for (const Solved& one : parts) {
      if (kind_ != DigraphClass::bipartite) break;
      const VertexSet side = first_side(one.instance.digraph);
      const bool is_swapped = random_.chance(0.5);
      for (Vertex v = 0; v < one.order(); ++v) sides_.push_back(side.contains(v) != is_swapped);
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

  Solved with_new_vertices_in_arcs(std::size_t width) {
    const Solved base = part_with_cycles(7 + random_.below(width == 1 ? 4 : 2));
    std::vector<Detour> arcs;
    for (Vertex u = 0; u < base.order(); ++u) {
      for (const Vertex v : base.instance.digraph.out(u)) arcs.push_back({u, v, 1, 1});
    }
    const std::vector<std::size_t> turn = random_.permutation(arcs.size());
    // From one arc to all of them are replaced. Wide detours in many arcs would be too hard.
    const std::size_t count = width == 1 && random_.chance(0.5)
                                  ? arcs.size()
                                  : std::min(arcs.size(), 1 + random_.below(2));
    const bool are_bundles = width == 1 && random_.chance(0.3);
    std::vector<Detour> detours;
    std::size_t left = order_ - base.order();
    for (std::size_t i = 0; i < count; ++i) {
      Detour detour = arcs[turn[i]];
      const std::size_t layers = left / (count - i) / width;
      left -= layers * width;
      if (are_bundles) {
        detour.width = layers;
      } else {
        detour = {detour.tail, detour.head, layers, width};
      }
      if (layers > 0) detours.push_back(detour);
    }
    if (left > 0) detours.push_back({arcs[0].tail, arcs[0].head, left, 1});
    return with_detours(base, detours);
  }

  // Surrounds a hard part with lone vertices, and gives each of those `degree` arcs in and out. The
  // arcs back all touch the optimal set. A decoy outside that set gets the most arcs, so that a
  // greedy choice goes wrong.
  Solved one_component(std::size_t degree) {
    const Solved core = part_with_cycles(7 + random_.below(3));
    std::vector<Solved> parts = lone_vertices(order_ - core.order());
    parts.insert(parts.begin() + static_cast<long>(random_.below(parts.size() + 1)), core);
    MoreArcs arcs = lay_out(parts);
    if (!has_free_arcs(kind_)) return completed(std::move(arcs), random_.fraction());
    const std::vector<Vertex> optimal = arcs.optimal().members();
    const auto any_optimal = [&] { return optimal[random_.below(optimal.size())]; };
    // A short reach makes long cycles.
    const std::size_t reach = random_.chance(0.5) ? order_ : 4 * degree;
    const Vertex decoy = order_ / 4 + random_.below(order_ / 2);
    for (Vertex v = 0; v < order_; ++v) {
      for (std::size_t i = 0; i < degree; ++i) {
        const Vertex ahead = v + 1 + random_.below(reach);
        arcs.add(v, ahead < order_ ? ahead : any_optimal());
        const std::size_t behind = 1 + random_.below(reach);
        arcs.add(behind <= v ? v - behind : any_optimal(), v);
      }
      if (random_.chance(0.7)) arcs.add(std::min(v, decoy), std::max(v, decoy));
    }
    return std::move(arcs).result();
  }

  std::size_t order_;
  DigraphClass kind_;
  bool is_t7_free_;
  std::optional<enumerate::Weighting> weighting_;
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

// The classes take the first three, all but the last, or all of these.
constexpr std::array all_series{
    series<&LargeBuilder::parts_in_a_row>("many hard components"),
    series<&LargeBuilder::one_dense_component>("one dense component", 1100),
    series<&LargeBuilder::twins>("many twins", 530),
    series<&LargeBuilder::hubs>("hubs that lie on no cycle"),
    series<&LargeBuilder::subdivided_arcs>("subdivided arcs"),
    series<&LargeBuilder::widened_arcs>("long, wide paths"),
    series<&LargeBuilder::one_sparse_component>("one sparse component"),
    series<&LargeBuilder::linked_parts>("linked hard parts", 130),
    series<&LargeBuilder::joined_parts>("parts joined by 2-cycles", 300)};

}  // namespace

std::span<const Series> series_of(DigraphClass kind) {
  const std::span<const Series> all = all_series;
  return all.first(!has_free_arcs(kind) ? 3 : all.size() - (has_two_cycles(kind) ? 0 : 1));
}

std::vector<std::size_t> built_orders(std::size_t above, std::size_t most) {
  // Above 256 the orders lie a little beyond a power of two, so that a degree can reach that power.
  std::vector<std::size_t> steps{16,  24,  31,  32,  33,  34,  36,   40,   48,  56,  63,
                                 64,  65,  66,  72,  80,  100, 127,  128,  129, 145, 200,
                                 255, 256, 257, 275, 400, 530, 1100, 2100, 4200};
  std::erase_if(steps, [&](std::size_t order) { return order >= most; });
  steps.push_back(most);
  std::vector<std::size_t> orders;
  for (const std::size_t order : steps) {
    if (order <= above || order < least_built_order) continue;
    orders.insert(orders.end(), order <= 130 ? 6 : order <= 300 ? 4 : 2, order);
  }
  return orders;
}

}  // namespace tfvs::verify
