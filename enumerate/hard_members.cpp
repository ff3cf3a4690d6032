// Stored runs depend on these digraphs, so a shape never changes.

#include "tfvs/enumerate/hard_members.hpp"

#include <algorithm>

#include "tfvs/enumerate/generate.hpp"

namespace tfvs::enumerate {
namespace {

// The vertices from `begin` up to but excluding `end`.
struct VertexRange {
  Vertex begin;
  Vertex end;

  std::size_t size() const { return end - begin; }
};

// A digraph that is being drawn. It never gets a loop, and gets 2-cycles only if the class has
// them.
class Sketch {
 public:
  Sketch(DigraphClass kind, std::size_t order, Random& random)
      : random_(random),
        allows_two_cycles_(kind != DigraphClass::oriented),
        rows_(order, VertexSet(order)) {}

  // The shapes.

  void mostly_one_way() { scatter(all(), between(0, 0.2), 1.5, 4); }
  void mixed() { scatter(all(), between(0.2, 0.8), 1.5, 3.5); }
  void mostly_two_way() { scatter(all(), between(0.8, 1.1), 1.5, 3); }
  void dense() {
    const auto most = static_cast<double>(order());
    scatter(all(), any_share(), most / 4, most);
  }

  // Nearly equal degrees give a greedy choice nothing to go by.
  void regular() {
    share_ = any_share();
    for (std::size_t rounds = 2 + random_.below(2); rounds > 0; --rounds) {
      const std::vector<Vertex> cycle = random_.permutation(order());
      for (std::size_t i = 0; i < order(); ++i) link(cycle[i], cycle[(i + 1) % order()]);
    }
  }

  // Overlapping two-way cliques. Some lack one arc, and one-way arcs run among them.
  void cliques() {
    const std::size_t most = 3 + random_.below(4);
    for (std::size_t places = 0; places < order() + order() / 2;) {
      std::vector<Vertex> members = random_.permutation(order());
      members.resize(std::min<std::size_t>(order(), 2 + random_.below(most - 1)));
      for (const Vertex u : members) {
        for (const Vertex v : members) add(u, v);
      }
      if (random_.chance(0.2)) rows_[members.front()].erase(members.back());
      places += members.size();
    }
    scatter(all(), between(0, 0.3), 0, 1.5);
  }

  // Copies of vertices. A copy may share only the arcs in or only the arcs out, or differ by one
  // arc.
  void twins() {
    grow([&](Vertex copy, Vertex original) {
      const std::uint64_t variant = random_.below(8);
      copy_arcs(original, copy, variant == 0 ? 0 : 1, variant == 1 ? 0 : 1);
      if (variant == 2) link(copy, random_.below(copy));
      if (variant == 3) link(random_.below(copy), copy);
      if (variant == 4) add_both(copy, original);
    });
  }

  // Vertices whose arcs are some of those of a neighbour, and now and then one more.
  void dominated() {
    grow([&](Vertex copy, Vertex original) {
      copy_arcs(original, copy, 0.7, 0.7);
      random_.chance(0.7) ? add_both(copy, original) : add_either(copy, original);
      if (random_.chance(0.3)) add_either(copy, random_.below(copy));
    });
  }

  // Vertices that have a few neighbours, all by 2-cycles, as the rules for vertex covers need them.
  // Such a vertex may have twins. A further arc, or missing ones, may forbid the rule.
  void low_degrees() {
    std::vector<Vertex> neighbours;
    std::size_t base = 0;
    grow([&](Vertex added, Vertex /*any*/) {
      if (base == 0) base = added;
      if (neighbours.empty() || random_.chance(0.4)) {
        // An added vertex that became a neighbour would lose its low degree, so that is rare.
        neighbours = random_.permutation(random_.chance(0.2) ? added : base);
        neighbours.resize(std::min<std::size_t>(base, 2 + random_.below(3)));
        rewire(neighbours);
      }
      for (const Vertex neighbour : neighbours) add_both(added, neighbour);
      const std::uint64_t flaw = random_.below(8);
      if (flaw == 0) add(added, random_.below(added));
      if (flaw == 1) add(random_.below(added), added);
      for (const Vertex neighbour : neighbours) {
        if (flaw == 2 && random_.chance(0.6)) rows_[neighbour].erase(added);
        if (flaw == 3 && random_.chance(0.6)) rows_[added].erase(neighbour);
      }
    });
  }

  // Several hard parts in a row. Arcs back along the row may tie them into one strong component,
  // which falls apart after a reduction or a branch.
  void components() {
    const std::size_t parts = std::clamp<std::size_t>(order() / (4 + random_.below(4)), 1, 4);
    for (std::size_t i = 0; i < parts; ++i)
      scatter({i * order() / parts, (i + 1) * order() / parts}, any_share(), 1.5, 3);
    const std::uint64_t ties = random_.below(3);
    const Vertex hinge = random_.below(order());
    for (std::size_t i = 0; i < order(); ++i) {
      const Vertex u = random_.below(order());
      const Vertex v = random_.below(order());
      add(std::min(u, v), std::max(u, v));
      if (ties == 1 && random_.chance(0.2)) add_both(u, v);
      if (ties == 2 && random_.chance(0.5)) add_either(hinge, u);
    }
  }

  // Short steps round a circle, so that the cycles are long and overlap.
  void long_cycles() {
    share_ = random_.chance(0.7) ? 0 : 0.1;
    const std::size_t reach = 2 + random_.below(1 + order() / 4);
    for (Vertex v = 0; v < order(); ++v) {
      link(v, (v + 1) % order());
      for (std::size_t steps = 1 + random_.below(2); steps > 0; --steps)
        link(v, (v + 2 + random_.below(reach - 1)) % order());
    }
  }

  // Points in a square with arcs between near ones, which makes many cliques and shortcuts.
  void geometric() {
    share_ = any_share();
    std::vector<std::pair<long, long>> points(order());
    for (auto& [x, y] : points) {
      x = static_cast<long>(random_.below(1000));
      y = static_cast<long>(random_.below(1000));
    }
    const auto squared_reach = static_cast<long>((2'000'000 + random_.below(2'000'000)) / order());
    for (Vertex v = 0; v < order(); ++v) {
      for (Vertex u = 0; u < v; ++u) {
        const long x = points[u].first - points[v].first;
        const long y = points[u].second - points[v].second;
        if (x * x + y * y < squared_reach) random_.chance(0.5) ? link(u, v) : link(v, u);
      }
    }
  }

  Digraph finished(bool has_loops) && {
    raise_degrees(all());
    if (has_loops) {
      const Vertex v = random_.below(order());
      rows_[v].insert(v);
    }
    const std::vector<Vertex> labels = random_.permutation(order());
    return Digraph::with_short_cycles(std::move(rows_)).induced(labels);
  }

 private:
  std::size_t order() const { return rows_.size(); }
  VertexRange all() const { return {0, order()}; }
  Vertex any_of(VertexRange range) { return range.begin + random_.below(range.size()); }
  // In steps of 1/1000, so that the value is the same whether or not a compiler fuses operations.
  double between(double least, double most) {
    const auto steps = static_cast<std::uint64_t>(1000 * (most - least));
    return least + static_cast<double>(random_.below(steps + 1)) / 1000;
  }
  // The extremes come more often than the other shares of 2-cycles.
  double any_share() { return std::clamp(between(-0.25, 1.25), 0.0, 1.0); }

  void add(Vertex from, Vertex to) {
    if (from != to && (allows_two_cycles_ || !rows_[to].contains(from))) rows_[from].insert(to);
  }
  void add_either(Vertex u, Vertex v) { random_.chance(0.5) ? add(u, v) : add(v, u); }
  void add_both(Vertex u, Vertex v) {
    add_either(u, v);
    add(u, v);
    add(v, u);
  }
  void link(Vertex from, Vertex to) {
    add(from, to);
    if (random_.chance(share_)) add(to, from);
  }

  // Adds from `least` to `most` random links for each vertex, of which `share` are 2-cycles.
  void scatter(VertexRange range, double share, double least, double most) {
    share_ = share;
    const double degree = between(least, most);
    for (auto links = static_cast<std::size_t>(degree * static_cast<double>(range.size()));
         links > 0; --links) {
      const Vertex from = any_of(range);
      link(from, any_of(range));
    }
    raise_degrees(range);
  }

  // Gives each vertex two arcs in and two arcs out, as far as the class has room for them.
  void raise_degrees(VertexRange range) {
    for (Vertex v = range.begin; v < range.end; ++v) {
      const auto in_degree = [&] {
        return std::ranges::count_if(rows_, [&](const VertexSet& row) { return row.contains(v); });
      };
      for (const Vertex offset : random_.permutation(range.size())) {
        if (rows_[v].size() < 2) link(v, range.begin + offset);
      }
      for (const Vertex offset : random_.permutation(range.size())) {
        if (in_degree() >= 2) break;
        link(range.begin + offset, v);
      }
    }
  }

  // Draws a random digraph on the first vertices, and calls `attach` with each further vertex and a
  // random earlier one.
  template <class Attach>
  void grow(const Attach& attach) {
    const std::size_t base =
        order() - std::min<std::size_t>(order() / 2, 1 + random_.below(1 + order() / 2));
    scatter({0, base}, between(0, 1.5), 1, 2.5);
    for (Vertex v = base; v < order(); ++v) attach(v, random_.below(v));
  }

  // Makes `vertices` independent or a two-way clique, and then changes the arcs of one pair or
  // none.
  void rewire(const std::vector<Vertex>& vertices) {
    const bool is_clique = random_.chance(0.3);
    for (const Vertex u : vertices) {
      for (const Vertex v : vertices) is_clique ? add(u, v) : rows_[u].erase(v);
    }
    Vertex u = vertices.front();
    Vertex v = vertices.back();
    for (std::size_t arcs = random_.below(3); arcs > 0; --arcs, std::swap(u, v))
      is_clique ? rows_[u].erase(v) : add(u, v);
  }

  // Each arc into `original` is copied with the probability `in`, and each arc out of it with
  // `out`.
  void copy_arcs(Vertex original, Vertex copy, double in, double out) {
    for (Vertex v = 0; v < copy; ++v) {
      // One draw serves both directions, so that a 2-cycle is mostly copied whole or not at all.
      const double draw = random_.fraction();
      if (rows_[v].contains(original) && draw < in) add(v, copy);
      if (rows_[original].contains(v) && draw < out) add(copy, v);
    }
  }

  Random& random_;
  bool allows_two_cycles_;
  std::vector<VertexSet> rows_;
  // The probability that link() makes a 2-cycle.
  double share_ = 0;
};

constexpr std::array sketch_shapes{
    &Sketch::dense,     &Sketch::regular,        &Sketch::long_cycles, &Sketch::mostly_one_way,
    &Sketch::mixed,     &Sketch::mostly_two_way, &Sketch::cliques,     &Sketch::twins,
    &Sketch::dominated, &Sketch::low_degrees,    &Sketch::components,  &Sketch::geometric};

}  // namespace

std::size_t hard_shapes(DigraphClass kind) {
  return has_free_arcs(kind) ? sketch_shapes.size() : seeded_shapes;
}

Digraph hard_member(DigraphClass kind, std::size_t order, std::size_t shape, Random& random) {
  if (!has_free_arcs(kind)) return seeded_member(kind, order, shape, random);
  Sketch sketch(kind, order, random);
  (sketch.*sketch_shapes.at(shape))();
  return std::move(sketch).finished(kind == DigraphClass::digraph && random.chance(0.5));
}

Weights hard_weights(std::size_t order, Random& random) {
  const std::size_t kind = random.below(testing_weightings.size() + 1);
  if (kind < testing_weightings.size())
    return random_weights(order, testing_weightings.at(kind), random);
  Weights weights = random_weights(order, Weighting::up_to_100, random);
  const Weight base = Weight{1} << (24 + random.below(16));
  for (Weight& weight : weights) weight += base;
  return weights;
}

}  // namespace tfvs::enumerate
