#include "search.hpp"

#include <map>
#include <stdexcept>

#include "bounds.hpp"
#include "bugs.hpp"
#include "components.hpp"
#include "kernel.hpp"
#include "reductions.hpp"

namespace mutants {
namespace {

// A reduced strong component. Its vertex `v` is `names[v]` in the graph that it came from.
struct Part {
  List names;
  Graph graph;
  Weight bound;
};

std::vector<Part> parts_of(const Graph& graph) {
  std::vector<Part> parts;
  for (List& names : strong_components(graph)) {
    Graph part = induced(graph, names);
    const Weight bound = packing_bound(part);
    parts.push_back({std::move(names), std::move(part), bound});
  }
  return parts;
}

List cache_key(const Graph& graph) {
  List key;
  for (const VertexRecord& node : graph) {
    key.insert(key.end(),
               {static_cast<std::size_t>(node.weight), node.out.size(), node.both.size()});
    if (!planted(Bug::kCacheDegrees)) key = joined(std::move(key), joined(node.out, node.both));
  }
  return key;
}

// A function with a budget returns an optimum if that weighs less than the budget, or else nothing.
class Search {
 public:
  std::optional<WeighedSet> solve(Kernel kernel, Weight budget, bool at_root) {
    reduce(kernel);
    budget -= kernel.paid();
    if (budget <= 0) return std::nullopt;
    std::vector<Part> parts = parts_of(kernel.graph());
    if (planted(Bug::kSplitInTwo) && !at_root && parts.size() > 2) parts.resize(2);
    // The slack is how far all parts together may still rise above their lower bounds.
    Weight slack = budget;
    for (const Part& part : parts) slack -= part.bound;
    WeighedSet all;
    for (const Part& part : parts) {
      if (slack <= 0) return std::nullopt;
      const auto found = at_root ? solve_root_part(part) : branch(part, part.bound + slack);
      if (!found) return std::nullopt;
      if (!planted(Bug::kBudgetUnspent)) slack -= found->weight - part.bound;
      all.weight += found->weight;
      for (const Vertex v : found->vertices) all.vertices.push_back(part.names[v]);
    }
    return kernel.lift(all);
  }

 private:
  // Large inputs often repeat a small component many times, so these solutions are cached.
  std::optional<WeighedSet> solve_root_part(const Part& part) {
    const auto [entry, fresh] = cache_.try_emplace(cache_key(part.graph));
    WeighedSet& best = entry->second;
    if (!fresh) return best;
    best = greedy_solution(part.graph);
    if (planted(Bug::kSmallGreedy) && part.graph.size() <= 6) return best;
    if (best.weight <= part.bound + (planted(Bug::kGapOfOne) ? 1 : 0)) return best;
    branchings_ = 0;
    if (auto better = branch(part, best.weight)) best = std::move(*better);
    return best;
  }

  // Either the most promising vertex is in the solution, or it stays in the graph.
  std::optional<WeighedSet> branch(const Part& part, Weight budget) {
    const bool first = ++branchings_ == 1;
    if (planted(Bug::kNodeLimit) && branchings_ > 200) return std::nullopt;
    const Vertex v = most_promising(part.graph).value_or(0);
    Kernel taking(part.graph);
    taking.take(v);
    std::optional<WeighedSet> best = solve(std::move(taking), budget, false);
    if (best) budget = best->weight;
    if (budget <= part.bound || (planted(Bug::kFirstImprovement) && first && best)) return best;

    // Keeping the vertex forces all its 2-cycle neighbours into the solution.
    Weight forced = weight_of(part.graph, part.graph[v].both);
    if (planted(Bug::kForcedSuccessors)) forced += weight_of(part.graph, part.graph[v].out);
    if (forced >= budget) return best;
    Kernel keeping(part.graph);
    for (const Vertex u : part.graph[v].both) keeping.take(u);
    keeping.bypass(v);
    if (auto better = solve(std::move(keeping), budget, false)) best = std::move(better);
    return best;
  }

  std::map<List, WeighedSet> cache_;
  std::size_t branchings_ = 0;
};

}  // namespace

List minimum_feedback_set(Graph graph) {
  const Weight budget = planted(Bug::kSmallInfinity) ? 10'000'000'000'000 : kInfinity;
  const auto best = Search().solve(Kernel(std::move(graph)), budget, true);
  if (!best) throw std::logic_error("no solution");
  return best->vertices;
}

}  // namespace mutants
