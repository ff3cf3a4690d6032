#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/io/majority.hpp"
#include "tfvs/io/source.hpp"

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

/// The names of alternatives that a file numbers from `first_number`. Vertices need distinct names,
/// so an empty one becomes its number, and a repeated one gets its number added.
std::vector<std::string> distinct_names(const Source& source, std::vector<std::string> names,
                                        std::size_t first_number);

}  // namespace tfvs::io
