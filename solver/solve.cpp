#include "tfvs/solver/solve.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/cdz.hpp"
#include "tfvs/solver/exact/exact.hpp"
#include "tfvs/solver/layers.hpp"
#include "tfvs/solver/mvv.hpp"
#include "tfvs/solver/mvv_fast.hpp"
#include "tfvs/solver/triangle.hpp"

namespace tfvs {
namespace {

// Even a deadline that has passed leaves this long for a first answer, and for making it minimal.
constexpr std::chrono::milliseconds first_answer_grace{80};

// Layers proves no bound of its own.
Answer layers_with_bound(const Tournament& tournament, const Weights& weights, const Stop& stop) {
  return certified_answer(layers_fvs(tournament, weights, tournament.vertices(), stop),
                          triangle_fvs(tournament, weights, stop).packing);
}

Stop with_grace(Stop stop) {
  if (stop.requested()) return {Stop::Clock::now() + first_answer_grace};
  if (stop.deadline) *stop.deadline += first_answer_grace;
  return stop;
}

struct Entry {
  Algorithm algorithm;
  std::string_view name;
  const char* ratio;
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
};

const Entry& entry_of(Algorithm algorithm) {
  return *std::find_if(table.begin(), table.end(),
                       [&](const Entry& entry) { return entry.algorithm == algorithm; });
}

Answer run(const Digraph& digraph, const Weights& weights, Params params) {
  if (params.algorithm == Algorithm::automatic && !params.stop.deadline) {
    params.stop = params.stop.after(default_seconds);
  }
  if (searches(params.algorithm))
    return exact_fvs(digraph, weights, params, with_grace(params.stop));
  if (const std::size_t open = digraph.open_pairs(); open != 0) {
    throw InputError(fmt::format(
        "{} needs a tournament, and this input has {} open (tied or unplayed) {}; use --ties break "
        "to complete it, or --algorithm auto",
        name_of(params.algorithm), open, open == 1 ? "pair" : "pairs"));
  }
  const Tournament tournament(digraph);
  try {
    return entry_of(params.algorithm).approximate(tournament, weights, with_grace(params.stop));
  } catch (const Stopped&) {
    return mvv_fast_fvs(
        tournament, weights,
        Stop().after(std::chrono::duration<double>(first_answer_grace).count() / 2));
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
  algorithms.reserve(table.size());
  for (const Entry& entry : table) algorithms.push_back(entry.algorithm);
  return algorithms;
}

std::optional<Rational> guaranteed_ratio(Algorithm algorithm) {
  if (const char* ratio = entry_of(algorithm).ratio) return Rational(ratio);
  return std::nullopt;
}

bool searches(Algorithm algorithm) {
  return entry_of(algorithm).approximate == nullptr;
}

Result solve(const Digraph& digraph, const Weights& weights, const Params& params) {
  require_valid(weights, digraph.order());
  Answer answer = run(digraph, weights, params);
  auto ranked = ranking(digraph, digraph.vertices() - answer.removed);
  const Weight weight = weight_of(answer.removed, weights);
  if (!ranked || answer.lower_bound > weight) {
    throw std::logic_error(fmt::format("{} gave a wrong answer", name_of(params.algorithm)));
  }
  return {std::move(answer), std::move(*ranked), weight};
}

}  // namespace tfvs
