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
/// `arcs`. Loops are kept. Both arcs of a 2-cycle are dropped if `options.opposite` is
/// Opposite::majority, and are kept otherwise.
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

/// Deals with the 2-cycles of an instance that was read from a graph file. Stores their number in
/// `instance.opposite_pairs`. If `options.opposite` is Opposite::majority, each 2-cycle counts as a
/// tie, and both of its arcs are removed.
void settle_two_cycles(Instance& instance, const ReadOptions& options);

}  // namespace tfvs::io
