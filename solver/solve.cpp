#include "tfvs/solver/solve.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/approximate/bipartite.hpp"
#include "tfvs/solver/approximate/cdz.hpp"
#include "tfvs/solver/approximate/layers.hpp"
#include "tfvs/solver/approximate/mvv.hpp"
#include "tfvs/solver/approximate/mvv_fast.hpp"
#include "tfvs/solver/approximate/triangle.hpp"
#include "tfvs/solver/ranked.hpp"
#include "tfvs/solver/search/exact.hpp"
#include "tfvs/solver/time_budget.hpp"

namespace tfvs {

using namespace solver;

namespace {

// Layers proves no bound of its own.
Answer layers_with_bound(const Tournament& tournament, const Weights& weights, const Stop& stop) {
  return certified_answer(layers_fvs(tournament, weights, tournament.vertices(), stop),
                          triangle_fvs(tournament, weights, stop).packing);
}

struct Entry {
  Algorithm algorithm;
  std::string_view name;
  const char* ratio;
  /// For the approximations on tournaments.
  Answer (*approximate)(const Tournament&, const Weights&, const Stop&);
};

constexpr std::array table{
    Entry{Algorithm::triangle, "triangle", "3", triangle_fvs},
    Entry{Algorithm::cdz, "cdz", "5/2", cdz_fvs},
    Entry{Algorithm::mvv, "mvv", "7/3", mvv_fvs},
    Entry{Algorithm::layers, "layers", nullptr, layers_with_bound},
    Entry{Algorithm::mvv_fast, "mvv-fast", "7/3", mvv_fast_fvs},
    Entry{Algorithm::exact, "exact", "1", nullptr},
    Entry{Algorithm::automatic, "auto", "1", nullptr},
    Entry{Algorithm::bipartite, "bipartite", "2", nullptr},
};

const Entry& entry_of(Algorithm algorithm) {
  return *std::find_if(table.begin(), table.end(),
                       [&](const Entry& entry) { return entry.algorithm == algorithm; });
}

Answer run(const Digraph& digraph, const Weights& weights, Params params) {
  if (params.algorithm == Algorithm::automatic && !params.stop.deadline) {
    params.stop = params.stop.after(default_seconds);
  }
  if (searches(params.algorithm)) return exact_fvs(digraph, weights, params);
  if (params.algorithm == Algorithm::bipartite) {
    require_bipartite(digraph, [](Vertex v) { return "vertex " + std::to_string(v); });
    return bipartite_fvs(digraph, weights, with_min_run_time(params.stop));
  }
  if (digraph.has_short_cycles()) {
    throw InputError(fmt::format(
        "{} needs a tournament, and this input has loops or 2-cycles; use --algorithm auto",
        name_of(params.algorithm)));
  }
  if (const std::size_t open = digraph.open_pairs(); open != 0) {
    throw InputError(fmt::format(
        "{} needs a tournament, and this input has {} open (tied or unplayed) {}; use --ties break "
        "to complete it, or --algorithm auto",
        name_of(params.algorithm), open, open == 1 ? "pair" : "pairs"));
  }
  const Tournament tournament(digraph);
  try {
    return entry_of(params.algorithm)
        .approximate(tournament, weights, with_min_run_time(params.stop));
  } catch (const Stopped&) {
    return mvv_fast_fvs(tournament, weights, {Stop::Clock::now() + min_run_time / 2});
  }
}

}  // namespace

std::string_view name_of(Algorithm algorithm) {
  return entry_of(algorithm).name;
}

std::optional<Algorithm> algorithm_named(std::string_view name) {
  for (const Entry& entry : table) {
    if (entry.name == name) return entry.algorithm;
  }
  return std::nullopt;
}

std::vector<Algorithm> all_algorithms() {
  std::vector<Algorithm> algorithms;
  for (const Entry& entry : table) {
    if (entry.algorithm != Algorithm::bipartite) algorithms.push_back(entry.algorithm);
  }
  return algorithms;
}

std::vector<std::string> algorithm_names() {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const Entry& entry : table) names.emplace_back(entry.name);
  return names;
}

std::optional<Rational> guaranteed_ratio(Algorithm algorithm) {
  if (const char* ratio = entry_of(algorithm).ratio) return Rational(ratio);
  return std::nullopt;
}

bool searches(Algorithm algorithm) {
  return algorithm == Algorithm::exact || algorithm == Algorithm::automatic;
}

Result solve(const Digraph& digraph, const Weights& weights, const Params& params) {
  require_valid(weights, digraph.order());
  return ranked(digraph, weights, run(digraph, weights, params));
}

}  // namespace tfvs
