#pragma once

// From many results to one arc per pair.

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/pulse.hpp"

namespace tfvs {

/// Results between pairs, in any order. A pair goes to the side with the larger total.
template <class Number>
class PairResults {
 public:
  void add(Vertex winner, Vertex loser, const Number& amount) {
    results_.push_back({static_cast<std::uint16_t>(std::min(winner, loser)),
                        static_cast<std::uint16_t>(std::max(winner, loser)),
                        winner < loser ? amount : Number(-amount)});
  }

  void reserve(std::size_t results) { results_.reserve(results); }

  Digraph majority(std::size_t order, const Stop& stop) && {
    std::vector<VertexSet> rows(order, VertexSet(order));
    std::vector<Number> lead(order);
    auto begin = results_.begin();
    for (const std::size_t size : group_by_low(order, stop)) {
      stop.throw_if_requested();
      const std::span<const Result> group(begin, size);
      for (const Result& one : group) lead[one.high] += one.low_leads_by;
      for (const Result& one : group) {
        if (lead[one.high] > 0) rows[one.low].insert(one.high);
        if (lead[one.high] < 0) rows[one.high].insert(one.low);
        lead[one.high] = 0;
      }
      begin += static_cast<std::ptrdiff_t>(size);
    }
    results_ = std::vector<Result>();
    return Digraph(std::move(rows));
  }

 private:
  // No input has more than 32,768 vertices.
  struct Result {
    std::uint16_t low;
    std::uint16_t high;
    Number low_leads_by;
  };

  // A counting sort in place. Returns the size of each group.
  std::vector<std::size_t> group_by_low(std::size_t order, const Stop& stop) {
    std::vector<std::size_t> sizes(order);
    for (const Result& one : results_) ++sizes[one.low];
    std::vector<std::size_t> next(order);
    std::exclusive_scan(sizes.begin(), sizes.end(), next.begin(), std::size_t{0});
    Pulse pulse(stop);
    for (std::size_t low = 0, end = 0; low < order; ++low) {
      for (end += sizes[low]; next[low] < end; pulse.beat(10)) {
        Result& unplaced = results_[next[low]];
        std::swap(unplaced, results_[next[unplaced.low]++]);
      }
    }
    return sizes;
  }

  std::vector<Result> results_;
};

}  // namespace tfvs
