#pragma once

// What the commands that take statements share.

#include "tfvs/cli/common_options.hpp"
#include "tfvs/verify/search/listing.hpp"

namespace tfvs::cli {

Option where_option();
Option input_option();
/// --explain, --no-plan, --time-limit, --json and those of a long run.
Options sweep_options();

/// The names of the language, for the help.
std::string language_help();

/// From --where, --free, --strong, --max-order, --input and --no-plan, where they are given.
Scope scope_of(const Arguments& arguments);

/// From --count, --format and --state.
ListingOptions listing_options_of(const Arguments& arguments);

/// Runs it with a progress bar and prints the answer or, for --explain, only prints the plan.
/// Returns the exit status.
int answer(const Sweep& sweep, const Arguments& arguments);

}  // namespace tfvs::cli
