// Confirms how many vertices an FVS needs from one block. A small or dense block is searched for
// too large an acyclic subset, by its first vertex. A sparse block is split into strong components,
// and searched by trying each vertex of a short cycle. A large dense block goes to the oracle.

#include "tfvs/verify/judge/needs.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/verify/judge/optimum.hpp"

namespace tfvs::judge {
namespace {

// Up to this size the search by first vertices is quick on any digraph.
constexpr std::size_t small_block = 24;
// Up to this many removals, trying each vertex of a short cycle is.
constexpr std::size_t few_removals = 6;

using BlockSet = std::uint64_t;
constexpr std::size_t set_bits = 64;

// An acyclic set has a first vertex, and no other member beats that one.
class AcyclicSubsets {
 public:
  AcyclicSubsets(const Digraph& digraph, const std::vector<Vertex>& block, WorkCounter& counter)
      : counter_(counter) {
    for (const Vertex first : block) {
      BlockSet followers = 0;
      for (std::size_t i = 0; i < block.size(); ++i) {
        if (block[i] != first && !digraph.has_arc(block[i], first)) followers |= BlockSet{1} << i;
      }
      may_follow_.push_back(followers);
    }
  }

  bool exist(BlockSet set, std::size_t size) {
    if (size == 0) return true;
    if (size_of(set) < size) return false;
    counter_.tick(100);
    if (const auto known = impossible_.find(set);
        known != impossible_.end() && known->second <= size) {
      return false;
    }
    for (const std::size_t v : Members(set)) {
      // A vertex that nothing beats can be put in front of any acyclic set.
      if ((set & ~may_follow_[v]) == BlockSet{1} << v) return exist(set & may_follow_[v], size - 1);
    }
    for (const std::size_t v : Members(set)) {
      if (exist(set & may_follow_[v], size - 1)) return true;
    }
    if (size_of(set) >= smallest_remembered && impossible_.size() < most_remembered)
      impossible_[set] = size;
    return false;
  }

 private:
  static constexpr std::size_t smallest_remembered = 14;
  static constexpr std::size_t most_remembered = 2'000'000;

  WorkCounter& counter_;
  std::vector<BlockSet> may_follow_;
  std::unordered_map<BlockSet, std::size_t> impossible_;
};

// The components and the short cycles come from code that the solvers use too. They only steer: any
// disjoint sets will do for a sum, and each cycle is confirmed here.
class NeedsSearch {
 public:
  NeedsSearch(const Digraph& digraph, const Stop& stop) : digraph_(digraph), counter_(stop) {}

  bool by_first_vertices(const std::vector<Vertex>& members, std::size_t needs) {
    return !AcyclicSubsets(digraph_, members, counter_)
                .exist(lowest_bits<BlockSet>(members.size()), members.size() - needs + 1);
  }

  bool by_components(const VertexSet& set, std::size_t needs) {
    counter_.tick(20 * digraph_.order());
    std::vector<VertexSet> parts = cyclic_components(digraph_, set);
    std::ranges::stable_sort(parts, {}, &VertexSet::size);
    std::vector<std::size_t> shown;
    std::size_t total = 0;
    VertexSet unused = set;
    for (VertexSet& part : parts) {
      unused -= part &= unused;
      total += shown.emplace_back(disjoint_cycles(part, needs));
    }
    for (std::size_t i = 0; i + 1 < parts.size(); ++i) {
      while (total < needs && by_search(parts[i], ++shown[i])) ++total;
    }
    return total >= needs ||
           (!parts.empty() && by_search(parts.back(), shown.back() + needs - total));
  }

 private:
  std::vector<Vertex> cycle_through(Vertex v, const VertexSet& within) {
    counter_.tick(20 * digraph_.order());
    std::vector<Vertex> cycle = shortest_cycle(digraph_, v, within);
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      if (!within.contains(cycle[i]) || !digraph_.has_arc(cycle[i], cycle[(i + 1) % cycle.size()]))
        throw std::logic_error("a cycle that is none");
    }
    return cycle;
  }

  std::size_t disjoint_cycles(VertexSet rest, std::size_t enough) {
    std::size_t count = 0;
    for (Vertex v = rest.first(); v < digraph_.order() && count < enough; v = rest.first()) {
      const std::vector<Vertex> cycle = cycle_through(v, rest);
      count += cycle.empty() ? 0U : 1U;
      rest.erase(v);
      for (const Vertex u : cycle) rest.erase(u);
    }
    return count;
  }

  bool by_search(const VertexSet& part, std::size_t needs) {
    const std::vector<Vertex> members = part.members();
    if (needs >= members.size()) return false;
    std::size_t arcs = 0;
    for (const Vertex v : members) arcs += digraph_.out(v).count_common(part);
    const bool is_dense = 8 * arcs >= members.size() * members.size();
    if (members.size() <= small_block ||
        (members.size() <= set_bits && is_dense && needs > few_removals))
      return by_first_vertices(members, needs);
    if (is_dense && needs > few_removals)
      return checked_optimum(digraph_.induced(members), unit_weights(members.size()),
                             counter_.stop()) >= static_cast<Weight>(needs);
    const auto degree = [&](Vertex v) {
      return digraph_.out(v).count_common(part) * digraph_.in(v).count_common(part);
    };
    const std::vector<Vertex> cycle = cycle_through(std::ranges::max(members, {}, degree), part);
    return !cycle.empty() && std::ranges::all_of(cycle, [&](Vertex v) {
      return by_components(part - VertexSet::of(digraph_.order(), {v}), needs - 1);
    });
  }

  const Digraph& digraph_;
  WorkCounter counter_;
};

}  // namespace

bool really_needs(const Digraph& digraph, const Block& block, const Stop& stop) {
  stop.throw_if_requested();
  std::vector<Vertex> vertices = block.vertices;
  const std::size_t loops =
      std::erase_if(vertices, [&](Vertex v) { return digraph.has_arc(v, v); });
  if (block.needs <= loops || block.needs > block.vertices.size()) return block.needs <= loops;
  const std::size_t needs = block.needs - loops;
  if (vertices.size() <= small_block)
    return NeedsSearch(digraph, stop).by_first_vertices(vertices, needs);
  const Digraph part = digraph.induced(vertices);
  return NeedsSearch(part, stop).by_components(part.vertices(), needs);
}

}  // namespace tfvs::judge
