#include "tfvs/verify/judge/check.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <unordered_map>

#include "tfvs/core/bits.hpp"
#include "tfvs/verify/judge/cycles.hpp"
#include "tfvs/verify/judge/oracle.hpp"

namespace tfvs {
namespace {

using Fault = std::optional<std::string>;
using Set = std::uint64_t;
constexpr std::size_t set_bits = 64;

// An acyclic set has a first vertex, and no other member beats that one.
class AcyclicSubsets {
 public:
  AcyclicSubsets(const Digraph& digraph, const std::vector<Vertex>& block) {
    for (const Vertex first : block) {
      Set followers = 0;
      for (std::size_t i = 0; i < block.size(); ++i) {
        if (block[i] != first && !digraph.has_arc(block[i], first)) followers |= Set{1} << i;
      }
      may_follow_.push_back(followers);
    }
  }

  bool exist(Set set, std::size_t size) {
    if (size == 0) return true;
    if (size_of(set) < size) return false;
    if (const auto known = impossible_.find(set);
        known != impossible_.end() && known->second <= size) {
      return false;
    }
    for (const std::size_t v : Members(set)) {
      // A vertex that nothing beats can be put in front of any acyclic set.
      if ((set & ~may_follow_[v]) == Set{1} << v) return exist(set & may_follow_[v], size - 1);
    }
    for (const std::size_t v : Members(set)) {
      if (exist(set & may_follow_[v], size - 1)) return true;
    }
    if (size_of(set) >= smallest_remembered) impossible_[set] = size;
    return false;
  }

 private:
  static constexpr std::size_t smallest_remembered = 14;

  std::vector<Set> may_follow_;
  std::unordered_map<Set, std::size_t> impossible_;
};

bool really_needs(const Digraph& digraph, const Block& block) {
  const std::size_t size = block.vertices.size();
  if (block.needs == 0) return true;
  if (block.needs > size) return false;
  if (size <= set_bits) {
    return !AcyclicSubsets(digraph, block.vertices)
                .exist(lowest_bits<Set>(size), size - block.needs + 1);
  }
  if (block.needs == 1) {
    return !find_cycle(digraph, VertexSet::of(digraph.order(), block.vertices)).empty();
  }
  return oracle_optimum(digraph.induced(block.vertices), unit_weights(size)) >=
         static_cast<Weight>(block.needs);
}

class Checker {
 public:
  Checker(const Digraph& digraph, const std::vector<std::string>& names)
      : digraph_(digraph), names_(names) {}

  Fault check_removed(const std::vector<Vertex>& removed) const {
    if (Fault fault = check_distinct(removed, "the removed set")) return fault;
    const std::vector<Vertex> cycle =
        find_cycle(digraph_, digraph_.vertices() - VertexSet::of(digraph_.order(), removed));
    if (cycle.empty()) return std::nullopt;
    std::string path;
    for (const Vertex v : cycle) path += name(v) + " -> ";
    return "a cycle remains: " + path + name(cycle.front());
  }

  Fault check_packing(const Packing& packing, const Weights& weights) const {
    std::vector<Rational> load(digraph_.order());
    for (std::size_t i = 0; i < packing.size(); ++i) {
      const Block& block = packing[i];
      const std::string entry = fmt::format("packing entry {}", i + 1);
      if (Fault fault = check_distinct(block.vertices, entry)) return fault;
      if (block.multiplier < 0) return entry + " has a negative multiplier";
      if (!really_needs(digraph_, block)) {
        return fmt::format("{} claims that it needs {} of its {} vertices, but fewer are enough",
                           entry, block.needs, block.vertices.size());
      }
      for (const Vertex v : block.vertices) load[v] += block.multiplier;
    }
    for (Vertex v = 0; v < digraph_.order(); ++v) {
      if (load[v] > weights[v]) {
        return fmt::format("the multipliers on vertex {} sum to more than its weight", name(v));
      }
    }
    return std::nullopt;
  }

 private:
  std::string name(Vertex v) const { return v < names_.size() ? names_[v] : std::to_string(v); }

  Fault check_distinct(const std::vector<Vertex>& vertices, const std::string& place) const {
    VertexSet seen(digraph_.order());
    for (const Vertex v : vertices) {
      if (v >= digraph_.order()) return fmt::format("{} has the unknown vertex {}", place, v);
      if (seen.contains(v)) return fmt::format("{} has the repeated vertex {}", place, name(v));
      seen.insert(v);
    }
    return std::nullopt;
  }

  const Digraph& digraph_;
  const std::vector<std::string>& names_;
};

}  // namespace

Fault find_fault(const Digraph& digraph, const Weights& weights, const std::vector<Vertex>& removed,
                 const Packing& packing, const std::vector<std::string>& names) {
  require_valid(weights, digraph.order());
  const Checker checker(digraph, names);
  if (Fault fault = checker.check_removed(removed)) return fault;
  return checker.check_packing(packing, weights);
}

}  // namespace tfvs
