#pragma once

// The flags that say how to read an input.

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/read.hpp"

namespace tfvs::cli {

Options reading_options();
Options weights_options();
Option ties_option(const std::string& help);

/// The options that the flags give. Progress goes to `bar`, which has to outlive the reading.
ReadOptions read_options_of(const Arguments& arguments, ProgressBar& bar, const Stop& stop = {});

/// Reads FILE, and its weights from --weights.
Instance weighted_instance_of(const Arguments& arguments, const Stop& stop);

/// Treats the open pairs as --ties says.
void settle_ties(Instance& instance, const Arguments& arguments);

}  // namespace tfvs::cli
