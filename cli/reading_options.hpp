#pragma once

// The flags that say how to read an input.

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/read.hpp"

namespace tfvs::cli {

Options reading_options();
Options weights_options();
Option ties_option(const std::string& help);

/// Progress goes to `bar`, which has to outlive the reading.
ReadOptions read_options_of(const Arguments& arguments, ProgressBar& bar, const Stop& stop = {});

/// FILE, with its --weights.
Instance weighted_instance_of(const Arguments& arguments, const Stop& stop);

/// Does what --ties says. Returns whether it broke any.
bool settle_ties(Instance& instance, const Arguments& arguments);

}  // namespace tfvs::cli
