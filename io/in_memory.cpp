#include "tfvs/io/in_memory.hpp"

#include <fmt/format.h>

#include <cmath>

#include "tfvs/core/error.hpp"
#include "tfvs/io/source.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/win_matrix.hpp"

namespace tfvs::io {
namespace {

void require_known(const VertexPairs& pairs, std::size_t order) {
  require_order_in_limit(order);
  for (const auto& [u, v] : pairs) {
    if (std::max(u, v) >= order)
      throw InputError(fmt::format("there is no vertex {}", std::max(u, v)));
  }
}

void note_self_matches(std::size_t count, const ReadOptions& options) {
  if (count > 0 && options.note)
    options.note("skipping " + counted(count, "result", "results") +
                 " in which an item plays itself");
}

}  // namespace

Instance instance_of_arcs(std::vector<std::string> names, const VertexPairs& arcs,
                          const ReadOptions& options) {
  require_known(arcs, names.size());
  std::vector<VertexSet> rows(names.size(), VertexSet(names.size()));
  for (const auto& [u, v] : arcs) rows[u].insert(v);
  Instance instance = named_instance(Digraph::with_short_cycles(std::move(rows)), std::move(names));
  settle_two_cycles(instance, options);
  return instance;
}

Instance instance_of_matches(std::vector<std::string> names, const VertexPairs& matches,
                             std::span<const double> counts, const ReadOptions& options) {
  require_known(matches, names.size());
  PairResults<double> results;
  std::size_t self_matches = 0;
  for (std::size_t i = 0; i < matches.size(); ++i) {
    const auto [winner, loser] = matches[i];
    const double count = counts.empty() ? 1 : counts[i];
    if (!(count >= 0 && count < WinMatrix::limit && count == std::floor(count)))
      throw InputError("pairs", i + 1,
                       fmt::format("{} is not a whole number of wins from 0 to 10^15", count));
    if (winner == loser) {
      ++self_matches;
    } else {
      results.add(winner, loser, count);
    }
  }
  note_self_matches(self_matches, options);
  return std::move(results).instance(std::move(names), options);
}

Instance instance_of_wins(std::vector<std::string> names, std::span<const double> wins,
                          const ReadOptions& options) {
  const std::size_t n = names.size();
  require_order_in_limit(n);
  if (wins.size() != n * n) throw InputError("the matrix is not square");
  const auto in_cell = [&](Vertex u, Vertex v, const std::string& cause) {
    return InputError(
        fmt::format("row {}, column {}: {}", abridged(names[u]), abridged(names[v]), cause));
  };
  WinMatrix matrix(n, options);
  std::size_t self_matches = 0;
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = 0; v < n; ++v) {
      const double won = wins[u * n + v];
      if (u == v ? won < 0 : !(std::abs(won) < WinMatrix::limit))
        throw in_cell(u, v,
                      (std::isnan(won) ? "NaN" : fmt::format("{}", won)) +
                          " is not a number of wins from 0 to 10^15");
      try {
        if (v < u) matrix.add(u, v, won, wins[v * n + u]);
      } catch (const InputError& error) {
        throw wins[v * n + u] < 0 ? in_cell(v, u, error.what()) : in_cell(u, v, error.what());
      }
    }
    // Half a point is what some programs put there for "even".
    self_matches += std::abs(wins[u * n + u]) > 0 && wins[u * n + u] != 0.5 ? 1U : 0U;
  }
  note_self_matches(self_matches, options);
  return std::move(matrix).instance(std::move(names));
}

void settle_two_cycles(Instance& instance, const ReadOptions& options) {
  const Digraph& digraph = instance.digraph;
  if (digraph.two_cycles() == 0) return;
  instance.opposite_pairs = digraph.two_cycles();
  if (options.opposite != Opposite::majority) return;
  std::vector<VertexSet> rows;
  for (Vertex v = 0; v < digraph.order(); ++v) {
    rows.push_back(digraph.out(v) - digraph.in(v));
    if (digraph.has_arc(v, v)) rows.back().insert(v);
  }
  instance.digraph = Digraph::with_short_cycles(std::move(rows));
}

}  // namespace tfvs::io
