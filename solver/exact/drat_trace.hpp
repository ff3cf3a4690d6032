#pragma once

#include <string>

#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// Tells `observer` of each clause that a piece of binary DRAT derives or deletes.
void report_drat_steps(const std::string& bytes, ClauseObserver& observer);

}  // namespace tfvs::solver
