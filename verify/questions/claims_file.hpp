#pragma once

// Users' own claims, from a TOML file of [[claim]] tables.

#include "tfvs/verify/paper/verification.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs {

struct StatedClaim {
  /// Its name, place, wording, order and expected status.
  Claim heading;
  Statement statement;
  std::vector<Statement> where;
};

/// Throws InputError with the file, the line and the cause. Families are looked for beside the
/// file.
std::vector<StatedClaim> read_claims(const std::string& path);

std::vector<Claim> headings_of(const std::vector<StatedClaim>& claims);

/// Each claim brings its own conditions and order to `scope`.
Sweep claims_sweep(const std::vector<StatedClaim>& claims, const Scope& scope);

std::vector<ClaimResult> stated_results_of(const RunState& state);

inline constexpr const char* claims_command = "verify --claims";

}  // namespace tfvs
