#pragma once

#include <string>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/circuit/formula.hpp"
#include "tfvs/verify/judge/drat.hpp"

namespace tfvs::verify {

using statement::Formula;

/// The name of the proof for an order, or for one shard's part of it under the symmetry break
/// `way`.
std::string proof_name_of(const std::string& prefix, std::size_t order, const std::string& way = "",
                          const enumerate::Shard& shard = {});

/// Checks the proof of a solver that has refuted `formula`. Unless `directory` is empty, it keeps
/// both there, as NAME.cnf and NAME.drat. Throws std::logic_error if the proof is false, or
/// Stopped.
void confirm_refutation(const Formula& formula, const judge::NextSteps& proof,
                        const std::string& name, const std::string& directory, const Stop& stop);

}  // namespace tfvs::verify
