#pragma once

// Users' own claims, from a TOML file of [[claim]] tables.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

struct StatedClaim {
  ClaimHeading heading;
  Statement statement;
  std::vector<Statement> where;
};

/// Reads a claims file, or throws InputError with the file, the line and the cause. Families are
/// looked for beside the file.
std::vector<StatedClaim> read_claims(const std::string& path, const statement::Definitions& given,
                                     io::InputFiles& files);

/// The sweep for a file's claims, each with its own conditions and order added to `scope`.
Sweep claims_sweep(const std::vector<StatedClaim>& claims, const Scope& scope);

}  // namespace tfvs::verify
