#pragma once

// What verify, prove and merge print.

#include <string>
#include <vector>

#include "tfvs/cli/arguments.hpp"
#include "tfvs/report/claims.hpp"

namespace tfvs::cli {

/// Prints a table or JSON, writes the files for --report and --junit, and returns the exit status.
int present(const ClaimsReport& report, const Arguments& arguments);

}  // namespace tfvs::cli
