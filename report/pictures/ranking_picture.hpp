#pragma once

#include <optional>
#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/solver/search/optima.hpp"

namespace tfvs::report {

/// An SVG file that shows the ranking in `result`. Each removed item stands where it fits best,
/// with arrows for the results that contradict the ranking. A large input is drawn as its matrix in
/// that order. With `optima`, the picture marks the items that every optimum removes, and those
/// that no optimum removes.
std::string ranking_picture(const Instance& instance, const Result& result,
                            const std::optional<solver::Optima>& optima);

}  // namespace tfvs::report
