#pragma once

#include <cstdint>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {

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
Digraph majority_of(const std::vector<Ballot>& ballots, std::size_t order, bool unranked_last,
                    const Stop& stop);

}  // namespace tfvs
