#pragma once

// These classes turn many wins and losses between two vertices into the arcs between them.

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {

/// Builds a digraph from the total wins and losses within each pair of vertices. Add each pair only
/// once. The vertex with more wins gets the arc, unless `--opposite keep` asks for an arc each way
/// when both vertices have wins.
class PairArcs {
 public:
  PairArcs(std::size_t order, const ReadOptions& options)
      : keeps_opposite_(options.opposite == Opposite::keep), rows_(order, VertexSet(order)) {}

  template <class Number>
  void add(Vertex u, Vertex v, const Number& wins, const Number& losses) {
    const bool is_opposite = wins > 0 && losses > 0;
    opposite_pairs_ += is_opposite ? 1U : 0U;
    if (wins > losses || (is_opposite && keeps_opposite_)) rows_[u].insert(v);
    if (losses > wins || (is_opposite && keeps_opposite_)) rows_[v].insert(u);
  }

  /// Returns the instance with the arcs that were added. If `names` is empty, the vertices are
  /// named 1, 2, 3 and so on.
  Instance instance(std::vector<std::string> names) && {
    Digraph digraph = Digraph::with_short_cycles(std::move(rows_));
    Instance made = names.empty() ? numbered_instance(std::move(digraph), 1)
                                  : named_instance(std::move(digraph), std::move(names));
    made.opposite_pairs = opposite_pairs_;
    return made;
  }

 private:
  bool keeps_opposite_;
  std::vector<VertexSet> rows_;
  std::size_t opposite_pairs_ = 0;
};

/// Collects the results of matches between vertices, in any order, and totals the wins within each
/// pair of vertices to make a digraph.
template <class Number>
class PairResults {
 public:
  /// Adds `amount` wins of `winner` over `loser`. A negative amount counts as wins of `loser`.
  void add(Vertex winner, Vertex loser, const Number& amount) {
    results_.push_back({static_cast<std::uint16_t>(std::min(winner, loser)),
                        static_cast<std::uint16_t>(std::max(winner, loser)),
                        winner < loser ? amount : Number(-amount)});
  }

  void reserve(std::size_t results) { results_.reserve(results); }

  Instance instance(std::vector<std::string> names, const ReadOptions& options) && {
    const std::size_t order = names.size();
    PairArcs arcs(order, options);
    std::vector<Number> wins(order);
    std::vector<Number> losses(order);
    auto begin = results_.begin();
    for (const std::size_t size : group_by_low(order, options.stop)) {
      options.stop.throw_if_requested();
      const std::span<const Result> group(begin, size);
      for (const Result& one : group) {
        if (one.low_leads_by > 0) wins[one.high] += one.low_leads_by;
        if (one.low_leads_by < 0) losses[one.high] -= one.low_leads_by;
      }
      for (const Result& one : group) {
        arcs.add(one.low, one.high, wins[one.high], losses[one.high]);
        wins[one.high] = losses[one.high] = 0;
      }
      begin += static_cast<std::ptrdiff_t>(size);
    }
    results_ = std::vector<Result>();
    return std::move(arcs).instance(std::move(names));
  }

 private:
  // The result of a match between the vertices `low` and `high`, where `low` has the lower number.
  // A vertex fits in 16 bits, because no input has more than 32,768 vertices.
  struct Result {
    std::uint16_t low;
    std::uint16_t high;
    Number low_leads_by;
  };

  // Sorts the results by their lower-numbered vertex, with a counting sort in place. Returns, for
  // each vertex, the number of results in which it is the lower-numbered vertex.
  std::vector<std::size_t> group_by_low(std::size_t order, const Stop& stop) {
    std::vector<std::size_t> sizes(order);
    for (const Result& one : results_) ++sizes[one.low];
    std::vector<std::size_t> next(order);
    std::exclusive_scan(sizes.begin(), sizes.end(), next.begin(), std::size_t{0});
    WorkCounter counter(stop);
    for (std::size_t low = 0, end = 0; low < order; ++low) {
      for (end += sizes[low]; next[low] < end; counter.tick(10)) {
        Result& unplaced = results_[next[low]];
        std::swap(unplaced, results_[next[unplaced.low]++]);
      }
    }
    return sizes;
  }

  std::vector<Result> results_;
};

/// Returns a clause that says how many pairs of `instance` had results both ways and were settled
/// by majority, or "" if none were.
inline std::string settled_pairs_clause(const Instance& instance) {
  if (instance.opposite_pairs <= instance.digraph.two_cycles()) return "";
  return counted(instance.opposite_pairs, "pair", "pairs") +
         " had results both ways, settled by majority";
}

}  // namespace tfvs::io
