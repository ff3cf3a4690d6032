#pragma once

#include <optional>
#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/solver/search/optima.hpp"

namespace tfvs::report {

/// An SVG file: the ranking, with each removed item where it fits best and its upsets marked. A
/// large input is drawn as its matrix in that order. With `optima`, it marks the items that every
/// optimum removes, and those that none does.
std::string ranking_picture(const Instance& instance, const Result& result,
                            const std::optional<solver::Optima>& optima);

}  // namespace tfvs::report
