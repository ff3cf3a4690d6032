#pragma once

// Reads a user's own claims from a TOML file of [[claim]] tables, and prepares the work of checking
// them.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

struct StatedClaim {
  ClaimHeading heading;
  Statement statement;
  std::vector<Statement> where;

  DigraphClass kind() const { return statement.source->kind; }
};

/// Reads the claims in the TOML file `path`. If a claim names a file with a family of tournaments,
/// that file is looked for in the folder of `path`. Throws InputError with the file, the line and
/// the cause of any mistake.
std::vector<StatedClaim> read_claims(const std::string& path, const statement::Definitions& given,
                                     io::InputFiles& files);

/// Prepares a run that checks each of `claims` on every tournament that `scope` selects. Each
/// claim's own class, conditions and largest order replace those of `scope`.
Sweep claims_sweep(const std::vector<StatedClaim>& claims, const Scope& scope);

}  // namespace tfvs::verify
