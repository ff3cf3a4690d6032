#pragma once

// These functions build an Instance from results that a program holds in memory, without a file.
// They throw InputError for invalid data.

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

using VertexPairs = std::vector<std::pair<Vertex, Vertex>>;

/// Builds an instance with one vertex for each of `names`, and an arc for each pair (from, to) in
/// `arcs`. Loops are kept. So are 2-cycles, unless `options.opposite` asks for a majority.
Instance instance_of_arcs(std::vector<std::string> names, const VertexPairs& arcs,
                          const ReadOptions& options);

/// Builds an instance from `matches`, a list of (winner, loser) pairs of indices into `names`.
/// counts[i] says how many times matches[i] occurred. If `counts` is empty, each match counts once.
Instance instance_of_matches(std::vector<std::string> names, const VertexPairs& matches,
                             std::span<const double> counts, const ReadOptions& options);

/// Builds an instance from the square matrix `wins`, given row by row. The entry in row u and
/// column v says how often u beat v. The diagonal may hold NaN.
Instance instance_of_wins(std::vector<std::string> names, std::span<const double> wins,
                          const ReadOptions& options);

/// Stores the number of 2-cycles of `instance` in its field opposite_pairs. If `options.opposite`
/// asks for a majority, also removes both arcs of each 2-cycle. Use this after reading a graph
/// format.
void settle_two_cycles(Instance& instance, const ReadOptions& options);

}  // namespace tfvs::io
