#pragma once

#include <optional>
#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/solver/search/optima.hpp"

namespace tfvs::report {

/// Returns an SVG picture of the ranking that is left once the feedback vertex set in `result` is
/// removed. Each removed vertex is drawn where it fits best, with arrows for its arcs that
/// contradict the ranking. A large input is drawn as a matrix instead. With `optima`, the picture
/// marks the vertices that are in every optimal set, and those that are in none.
std::string ranking_picture(const Instance& instance, const Result& result,
                            const std::optional<solver::Optima>& optima);

}  // namespace tfvs::report
