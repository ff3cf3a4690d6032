#pragma once

// The command-line flags that say how to read an input file, such as --input-format.

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/core/small_digraph.hpp"
#include "tfvs/io/read.hpp"

namespace tfvs::cli {

Options reading_options();
Options weights_options();
Option ties_option(const std::string& help);

/// Turns the command-line flags about the input into ReadOptions. Progress is shown on `bar`, which
/// has to live until the input has been read.
ReadOptions read_options_of(const Arguments& arguments, ProgressBar& bar, const Stop& stop = {});

/// Reads the digraph that the argument FILE names, and its vertex weights if --weights is given.
Instance weighted_instance_of(const Arguments& arguments, const Stop& stop);

/// Applies --ties to the pairs of vertices that have no arc: leaves them, gives each an arc, or
/// throws InputError.
void settle_ties(Instance& instance, const Arguments& arguments);

/// Tells the user if the majority has settled any pair of `instance` that had results both ways.
void note_settled_pairs(const Instance& instance);

/// The digraph of `instance`, which has to be in the class that --class names and have at most 64
/// vertices. If not, this throws an InputError that names the command's FILE and the line.
SmallDigraph member_of(const Instance& instance, const Arguments& arguments);

}  // namespace tfvs::cli
