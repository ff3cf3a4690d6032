#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/io/majority.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// One entry of a ballot: a candidate (`alternative`) and the rank that the voter gave to the
/// candidate. A lower rank is better, and tied candidates have the same rank.
struct Ranked {
  std::uint32_t alternative;
  std::uint32_t rank;
};

struct Ballot {
  std::int64_t voters = 0;
  std::vector<Ranked> entries;
};

/// Turns the voters' rankings of `order` candidates into arcs between the candidates. Each voter
/// who ranks u above v counts as one win of u over v, and `options` says how wins become arcs.
PairArcs arcs_of(const std::vector<Ballot>& ballots, std::size_t order, const ReadOptions& options);

/// Makes the names of the candidates distinct, so that they can name vertices. The file numbers the
/// candidates from `first_number`. An empty name becomes the candidate's number, and a repeated
/// name has the number appended.
std::vector<std::string> distinct_names(const Source& source, std::vector<std::string> names,
                                        std::size_t first_number);

}  // namespace tfvs::io
