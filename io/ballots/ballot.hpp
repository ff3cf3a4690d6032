#pragma once

#include <cstdint>
#include <vector>

#include "tfvs/io/majority.hpp"

namespace tfvs::io {

/// An alternative on a ballot. Tied alternatives share a rank; lower is better.
struct Ranked {
  std::uint32_t alternative;
  std::uint32_t rank;
};

struct Ballot {
  std::int64_t voters = 0;
  std::vector<Ranked> entries;
};

/// Each voter who ranks u above v is a win of u over v.
PairArcs arcs_of(const std::vector<Ballot>& ballots, std::size_t order, const ReadOptions& options);

}  // namespace tfvs::io
