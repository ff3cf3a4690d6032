#pragma once

// From many results to one arc per pair.

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs {

/// Results between pairs, in any order. A pair goes to the side with the larger total.
template <class Number>
class PairResults {
 public:
  void add(Vertex winner, Vertex loser, const Number& amount) {
    results_.push_back({static_cast<std::uint32_t>(std::min(winner, loser)),
                        static_cast<std::uint32_t>(std::max(winner, loser)),
                        winner < loser ? amount : Number(-amount)});
  }

  Digraph majority(std::size_t order) && {
    const auto by_pair = [](const Result& a, const Result& b) {
      return std::tie(a.low, a.high) < std::tie(b.low, b.high);
    };
    std::sort(results_.begin(), results_.end(), by_pair);
    Digraph digraph(order);
    for (auto next = results_.begin(); next != results_.end();) {
      Result total = *next;
      while (++next != results_.end() && !by_pair(total, *next))
        total.low_leads_by += next->low_leads_by;
      if (total.low_leads_by > 0) digraph.add_arc(total.low, total.high);
      if (total.low_leads_by < 0) digraph.add_arc(total.high, total.low);
    }
    return digraph;
  }

 private:
  struct Result {
    std::uint32_t low;
    std::uint32_t high;
    Number low_leads_by;
  };
  std::vector<Result> results_;
};

/// An alternative on a ballot. Tied alternatives share a rank; lower is better.
struct Ranked {
  std::uint32_t alternative;
  std::uint32_t rank;
};

struct Ballot {
  std::int64_t voters = 0;
  std::vector<Ranked> entries;
};

/// u beats v if more voters rank u above v than v above u.
Digraph majority_of(const std::vector<Ballot>& ballots, std::size_t order, bool unranked_last);

}  // namespace tfvs
