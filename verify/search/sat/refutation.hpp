#pragma once

#include <string>

#include "tfvs/statement/circuit/refining_solver.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"

namespace tfvs::verify {

/// Checks the DRAT proof of `solver`, which must have found its formula unsatisfiable. No work
/// budget cuts the check short. If `folder` has a path, the formula and the proof are saved there
/// as `name`.cnf and `name`.drat. Throws std::logic_error if the proof is wrong.
void confirm_refutation(statement::RefiningSolver& solver, const std::string& name,
                        const ProofFolder& folder);

/// Solves `formula`, and returns a tournament that satisfies it and that `accept` accepts. If there
/// is none, checks the DRAT proof of that and returns nothing. If `folder` has a path, the formula
/// and the proof are saved there under `name`.
std::optional<SmallTournament> model_or_checked_proof(
    statement::TournamentFormula& formula, const std::string& name, const ProofFolder& folder,
    const statement::RefiningSolver::Accept& accept = {});

}  // namespace tfvs::verify
