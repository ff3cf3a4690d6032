#pragma once

#include <string>

#include "tfvs/statement/circuit/refining_solver.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"

namespace tfvs::verify {

/// Has the judge check the proof of a solver that finds no model, whatever work that takes. If
/// `folder` is wanted, it gets NAME.cnf and NAME.drat. Throws std::logic_error if the proof is
/// false.
void confirm_refutation(statement::RefiningSolver& solver, const std::string& name,
                        const ProofFolder& folder);

/// Returns a model that is accepted, or else nothing, once the judge has checked the proof of that.
std::optional<SmallTournament> model_or_checked_proof(
    statement::TournamentFormula& formula, const std::string& name, const ProofFolder& folder,
    const statement::RefiningSolver::Accept& accept = {});

}  // namespace tfvs::verify
