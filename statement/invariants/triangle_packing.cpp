// Vertex-disjoint triangles, by branching on the vertex that lies in the fewest. Where that takes
// long, as on blow-ups, it splits the rest into strong components, bounds it by the LP, and tries
// only one of any vertices that are alike.

#include <algorithm>
#include <map>
#include <unordered_map>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/fractional_cover.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/modules.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// Only on larger sets does it pay to remember a failure.
constexpr std::size_t min_remembered_size = 12;
constexpr std::size_t max_remembered = 500'000;

class Packer {
 public:
  Packer(const SmallTournament& t, WorkCounter& counter) : t_(t), counter_(counter) {}

  /// Leaves the triangles in `found` if there are that many.
  [[gnu::noinline]] bool packs(Mask rest, std::size_t count) {
    if (count == 0) return true;
    if (size_of(rest) < 3 * count) return false;
    counter_.tick(200);
    ++steps_;
    Vertex rarest = 0;
    std::size_t fewest = SIZE_MAX;
    with_best_instructions([&] {
      for (const Vertex v : Members(rest)) {
        std::size_t through = 0;
        for (const Vertex u : Members(t_.out(v) & rest))
          through += size_of(t_.out(u) & t_.in(v)&rest);
        if (through == 0) {
          rest &= ~only(v);
        } else if (through < fewest) {
          fewest = through;
          rarest = v;
        }
      }
    });
    if (size_of(rest) < 3 * count || has_failed(rest, count) || is_ruled_out(rest, count))
      return false;
    const std::size_t known_covers = covers_.size();
    const bool does = branches(rest, count, rarest);
    covers_.erase(covers_.begin() + static_cast<long>(known_covers), covers_.end());
    if (!does && size_of(rest) >= min_remembered_size && failed_.size() < max_remembered)
      failed_[rest] = count;
    return does;
  }

  std::size_t most(Mask rest) {
    std::size_t count = size_of(rest) / 3;
    while (!packs(rest, count)) --count;
    return count;
  }

  std::array<Mask, SmallTournament::max_order / 3> found{};

 private:
  bool has_failed(Mask rest, std::size_t count) const {
    const auto known = failed_.find(rest);
    return known != failed_.end() && known->second <= count;
  }

  bool branches(Mask rest, std::size_t count, Vertex rarest) {
    const std::size_t start = steps_;
    bool is_bounded = false;
    Mask repeated = 0;
    for (const Vertex second : Members(t_.out(rarest) & rest)) {
      for (const Vertex third : Members(t_.out(second) & t_.in(rarest)&rest)) {
        if (!is_bounded && steps_ - start > steps_before_a_bound) {
          is_bounded = true;
          if (first_component(t_, rest) != rest) return packs_by_components(rest, count);
          add_cover(rest);
          if (is_ruled_out(rest, count)) return false;
          repeated = later_twins(rest);
        }
        if ((repeated & (only(second) | only(third))) != 0) continue;
        const Mask triangle = only(rarest) | only(second) | only(third);
        if (!packs(rest & ~triangle, count - 1)) continue;
        found[count - 1] = triangle;
        return true;
      }
    }
    return packs(rest & ~only(rarest), count);
  }

  bool packs_by_components(Mask rest, std::size_t count) {
    std::vector<Mask> triangles;
    for (Mask first = 0; rest != 0; rest &= ~first) {
      first = first_component(t_, rest);
      const auto size = static_cast<long>(most(first));
      triangles.insert(triangles.end(), found.begin(), found.begin() + size);
    }
    if (triangles.size() < count) return false;
    std::copy_n(triangles.begin(), count, found.begin());
    return true;
  }

  // Two vertices that treat all others alike can change places in any packing.
  Mask later_twins(Mask rest) const {
    Mask later = 0;
    for (const Vertex v : Members(rest)) {
      for (const Vertex u : Members(rest & lowest_bits<Mask>(v))) {
        if (((t_.out(u) ^ t_.out(v)) & rest & ~only(u) & ~only(v)) == 0) later |= only(v);
      }
    }
    return later;
  }

  void add_cover(Mask rest) {
    std::vector<FractionalCover::Triple> triangles;
    for (const Vertex a : Members(rest)) {
      const Mask later = rest & ~lowest_bits<Mask>(a);
      for (const Vertex b : Members(t_.out(a) & later)) {
        for (const Vertex c : Members(t_.out(b) & t_.in(a)&later)) triangles.push_back({a, b, c});
      }
    }
    covers_.emplace_back(t_.order(), triangles, counter_.stop());
  }

  bool is_ruled_out(Mask rest, std::size_t count) const {
    return std::ranges::any_of(covers_, [&](const FractionalCover& cover) {
      std::uint64_t weight = 0;
      for (const Vertex v : Members(rest)) weight += cover[v];
      return weight < count * FractionalCover::unit;
    });
  }

  const SmallTournament& t_;
  WorkCounter& counter_;
  // For some sets, a number of triangles that they do not hold.
  std::unordered_map<Mask, std::size_t> failed_;
  // Each covers the triangles of a set that holds the present one.
  std::vector<FractionalCover> covers_;
  std::size_t steps_ = 0;
};

// Literals for "so many disjoint triangles lie in this part of the set". Each branches on the
// triangle through the part's lowest vertex, so few parts ever come up.
class PackingLiterals {
 public:
  PackingLiterals(TournamentFormula& formula, const SymbolicSet& set)
      : formula_(formula), set_(set) {}

  /// Gives `take` each way to have the triangles, as literals that are then all true.
  void for_each_way(Mask part, std::size_t count, const Structure::RuleOut& take) {
    if (size_of(part) < 3 * count) return;
    const Mask rest = part & (part - 1);
    take({packs(rest, count)});
    for_each_subset(rest, 2, [&](Mask pair) {
      take({formula_.is_triangle(pair | (part & ~rest), set_), packs(rest & ~pair, count - 1)});
    });
  }

 private:
  int packs(Mask part, std::size_t count) {
    if (count <= 1) return count == 0 ? Formula::truth : -formula_.is_transitive(part, set_);
    const auto [known, is_new] = known_.try_emplace({part, count}, 0);
    if (!is_new) return known->second;
    std::vector<int> ways;
    for_each_way(part, count,
                 [&](std::vector<int> way) { ways.push_back(formula_.all_of(std::move(way))); });
    return known->second = formula_.any_of(std::move(ways));
  }

  TournamentFormula& formula_;
  const SymbolicSet& set_;
  std::map<std::pair<Mask, std::size_t>, int> known_;
};

int has_packing(TournamentFormula& formula, const SymbolicSet& set, std::size_t count) {
  if (count == 1) return -formula.is_transitive(formula.vertices(), set);
  const auto guess = [&formula, set, count](int claim) {
    SymbolicSet unused = set;
    for (std::size_t i = 0; i < count; ++i) {
      const SymbolicSet cyclic = guessed_subset(formula, unused);
      formula.require({-claim, -formula.is_transitive(formula.vertices(), cyclic)});
      for (Vertex v = 0; v < formula.order(); ++v)
        unused[v] = formula.all_of({unused[v], -cyclic[v]});
    }
  };
  const auto expand = [&formula, set, count](const Structure::RuleOut& rule_out) {
    PackingLiterals(formula, set).for_each_way(possible_members(set), count, rule_out);
  };
  double expansion_size = 0;
  for (std::size_t i = 2; i <= count; ++i)
    expansion_size += Formula::size_of_a_gate *
                      count_subsets(size_of(possible_members(set)), 2 * i - 1) *
                      count_subsets(2 * i - 2, 2);
  const auto find = [&formula, count](const SmallDigraph& model, Mask within) {
    const SmallTournament t = as_tournament(model);
    WorkCounter counter(formula.stop());
    Packer packer(t, counter);
    if (!packer.packs(within, count)) return std::optional<Structure::Sets>();
    return std::optional(Structure::Sets(packer.found.data(), packer.found.data() + count));
  };
  const auto conditions = [&formula, set](const Structure::Sets& triples, const SmallDigraph&) {
    std::vector<int> all;
    for (const Mask triple : triples) all.push_back(formula.is_triangle(triple, set));
    return all;
  };
  return exists(formula, {"a packing of " + std::to_string(count) + " triangles", set, guess,
                          expand, expansion_size, find, conditions});
}

Number triangle_packing(const SmallTournament& t, Workspace& work) {
  Packer packer(t, work.counter);
  const std::size_t count = packer.most(t.vertices());
  for (std::size_t i = 0; i < count; ++i) work.show(packer.found[i]);
  return count;
}

// The new vertex gives one more triangle with any arc that k triangles of the parent avoid.
Extensions triangle_packing_batch_test(const SmallTournament& parent, std::size_t k,
                                       const Extensions& among, Workspace& work) {
  Packer packer(parent, work.counter);
  if (packer.packs(parent.vertices(), k + 1)) return among.emptied();
  Extensions rest = among;
  const auto remove_closing = [&](Mask unused) {
    for (const Vertex u : Members(unused)) {
      for (const Vertex v : Members(parent.out(u) & unused))
        rest.remove(only(u) | only(v), only(u));
    }
  };
  with_best_instructions([&] {
    for (const Vertex u : Members(parent.vertices())) {
      for (const Vertex v : Members(parent.out(u))) {
        const Mask arc = only(u) | only(v);
        if (!rest.has_any(arc, only(u)) || !packer.packs(parent.vertices() & ~arc, k)) continue;
        Mask unused = parent.vertices();
        for (std::size_t i = 0; i < k; ++i) unused &= ~packer.found[i];
        remove_closing(unused);
      }
    }
  });
  return rest;
}

SymbolicValue encode_triangle_packing(TournamentFormula& formula, const SymbolicSet& set) {
  return SymbolicNumber::up_to(size_of(possible_members(set)) / 3,
                               [&](std::size_t count) { return has_packing(formula, set, count); });
}

}  // namespace

Invariant triangle_packing_row() {
  return computed_by<triangle_packing>({.name = "triangle_packing",
                                        .meaning = "most vertex-disjoint directed triangles",
                                        .cost = 500,
                                        .hereditary = true,
                                        .witness = "triangles",
                                        .encode = encode_triangle_packing,
                                        .most_after = by_one_each_up_to_a_third,
                                        .extensions_at_most = triangle_packing_batch_test});
}

}  // namespace tfvs::statement::invariants
