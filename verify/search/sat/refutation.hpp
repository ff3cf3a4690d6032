#pragma once

#include <string>

#include "tfvs/statement/circuit/formula.hpp"
#include "tfvs/verify/judge/drat.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"

namespace tfvs::verify {

using statement::Formula;

/// Checks the proof of a solver that has refuted `formula`. If `folder` is wanted, it keeps both
/// there, as NAME.cnf and NAME.drat. Throws std::logic_error if the proof is false, or Stopped.
void confirm_refutation(const Formula& formula, const judge::NextSteps& proof,
                        const std::string& name, const ProofFolder& folder, const Stop& stop);

}  // namespace tfvs::verify
