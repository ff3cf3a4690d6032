#pragma once

#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs::cli {

/// An SVG file: the ranking, with each removed item where it fits best and its upsets marked. A
/// large input is drawn as its matrix in that order.
std::string ranking_picture(const Instance& instance, const Result& result);

}  // namespace tfvs::cli
