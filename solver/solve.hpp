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

/// As the command line spells it, such as "mvv-fast" or "auto".
std::string_view name_of(Algorithm algorithm);
std::optional<Algorithm> algorithm_named(std::string_view name);
std::vector<Algorithm> all_algorithms();

/// The factor over the optimum that the algorithm never exceeds on a tournament if it runs to its
/// end. `layers` has none: its guarantee is 7/9 of the total weight.
std::optional<Rational> guaranteed_ratio(Algorithm algorithm);

/// True for `exact` and `auto`, which take any digraph and search for the optimum.
bool searches(Algorithm algorithm);

/// Throws InputError if the weights are invalid or the algorithm does not take this digraph.
Result solve(const Digraph& digraph, const Weights& weights, const Params& params = {});

}  // namespace tfvs
