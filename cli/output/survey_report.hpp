#pragma once

#include "tfvs/cli/arguments.hpp"
#include "tfvs/verify/search/survey.hpp"

namespace tfvs::cli {

/// Prints tables, CSV or JSON, writes the page for --report, and returns the exit status.
int present(const Survey& survey, const Arguments& arguments);

}  // namespace tfvs::cli
