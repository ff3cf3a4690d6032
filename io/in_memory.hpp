#pragma once

// Instances from results that a program holds in memory. Each function throws InputError.

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

using VertexPairs = std::vector<std::pair<Vertex, Vertex>>;

/// Like a graph file: each pair is an arc, loops and 2-cycles too.
Instance instance_of_arcs(std::vector<std::string> names, const VertexPairs& arcs,
                          const ReadOptions& options);

/// Like a match list. `counts` says how often each result came up, or is empty for once each.
Instance instance_of_matches(std::vector<std::string> names, const VertexPairs& matches,
                             std::span<const double> counts, const ReadOptions& options);

/// Like a matrix of wins, given row by row. NaN may stand on the diagonal.
Instance instance_of_wins(std::vector<std::string> names, std::span<const double> wins,
                          const ReadOptions& options);

/// For an instance from a graph format: counts its 2-cycles, and cancels them if a majority is
/// asked for.
void settle_two_cycles(Instance& instance, const ReadOptions& options);

}  // namespace tfvs::io
