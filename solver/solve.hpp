#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs {

/// Returns the name of `algorithm` as the command line spells it, such as "mvv-fast" or "auto".
std::string_view name_of(Algorithm algorithm);
/// Returns the algorithm that the command line calls `name`, or nothing if the name is unknown.
std::optional<Algorithm> algorithm_named(std::string_view name);
/// Returns the algorithms that take tournaments, which are all except Algorithm::bipartite.
std::vector<Algorithm> all_algorithms();
/// Returns the command-line names of all algorithms, including "bipartite".
std::vector<std::string> algorithm_names();

/// Returns the approximation ratio of `algorithm`: unless it is stopped early, its set weighs at
/// most this factor times the optimum. Returns nothing for Algorithm::layers, which instead
/// guarantees to remove at most 7/9 of the total weight.
std::optional<Rational> guaranteed_ratio(Algorithm algorithm);

/// True for Algorithm::exact and Algorithm::automatic, which take any digraph and search for the
/// optimum. The other algorithms take only tournaments, or only bipartite tournaments.
bool searches(Algorithm algorithm);

/// Finds a light feedback vertex set: vertices whose removal leaves no directed cycle. The result
/// also has a lower bound on the optimum, and a ranking of the vertices that stay. For example:
///
///     const Result result = solve(digraph, unit_weights(digraph.order()));
///
/// `weights` has one entry for each vertex. Throws InputError if the weights are invalid, or if the
/// algorithm does not take this digraph.
Result solve(const Digraph& digraph, const Weights& weights, const Params& params = {});

}  // namespace tfvs
