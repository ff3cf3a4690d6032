#pragma once

#include <string>

#include "tfvs/statement/circuit/formula.hpp"
#include "tfvs/verify/judge/drat.hpp"

namespace tfvs::verify {

using statement::Formula;

/// Checks the proof of a solver that has refuted `formula`. Unless `directory` is empty, it keeps
/// both there, as NAME.cnf and NAME.drat. Throws std::logic_error if the proof is false, or
/// Stopped.
void confirm_refutation(const Formula& formula, const judge::NextSteps& proof,
                        const std::string& name, const std::string& directory, const Stop& stop);

}  // namespace tfvs::verify
