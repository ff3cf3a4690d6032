#pragma once

#include <functional>
#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs {

/// How long `auto` takes with a proof if it is given no deadline. Its search gets half of that.
inline constexpr double default_seconds_with_proof = 2 * default_seconds;

/// Solves, and writes to `path` a proof of the result's set and bound. `note` is told if the search
/// came further than the proof.
Result solve_with_proof(const Instance& instance, bool ties_broken, Params params,
                        const std::string& path,
                        const std::function<void(const std::string&)>& note);

}  // namespace tfvs
