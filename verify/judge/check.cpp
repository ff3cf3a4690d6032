// Checks a certificate by weak duality. If each block needs what it claims, and the multipliers on
// each vertex sum to at most its weight, then every FVS weighs at least the packing's value.

#include "tfvs/verify/judge/check.hpp"

#include <fmt/format.h>

#include "tfvs/verify/judge/cycles.hpp"
#include "tfvs/verify/judge/needs.hpp"

namespace tfvs {

using namespace judge;

namespace {

using Fault = std::optional<std::string>;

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

  Fault check_packing(const Packing& packing, const Weights& weights, const Stop& stop) const {
    std::vector<Rational> load(digraph_.order());
    for (std::size_t i = 0; i < packing.size(); ++i) {
      const Block& block = packing[i];
      const std::string entry = fmt::format("packing entry {}", i + 1);
      if (Fault fault = check_distinct(block.vertices, entry)) return fault;
      if (block.multiplier < 0) return entry + " has a negative multiplier";
      if (!really_needs(digraph_, block, stop)) {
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
                 const Packing& packing, const std::vector<std::string>& names, const Stop& stop) {
  require_valid(weights, digraph.order());
  const Checker checker(digraph, names);
  if (Fault fault = checker.check_removed(removed)) return fault;
  return checker.check_packing(packing, weights, stop);
}

}  // namespace tfvs
