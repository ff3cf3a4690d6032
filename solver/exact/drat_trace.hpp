#pragma once

#include <string>

#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// Parses `bytes`, a part of a proof in the binary DRAT format, and reports each derived or deleted
/// clause to `observer`.
void report_drat_steps(const std::string& bytes, ClauseObserver& observer);

}  // namespace tfvs::solver
