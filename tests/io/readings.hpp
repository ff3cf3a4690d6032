#pragma once

// What a text is read as, in forms that a test can compare with a string.

#include <string>

#include "tfvs/io/read.hpp"
#include "tfvs/io/reading_flags.hpp"

namespace tfvs {

/// The bytes of a file in tests/cli/faults.
std::string fault_file(const std::string& name);

/// The options that the program reads with, if it is given these flags.
ReadOptions with_flags(const std::string& flags = "");

/// The arcs of the only digraph by name, sorted, such as "a>b b>c".
std::string arcs_in(const std::string& bytes, const ReadOptions& options = {});

/// The items, the arcs and the least FVS by brute force of each digraph, such as "3/3/1 3/3/0".
std::string sizes_in(const std::string& bytes, const ReadOptions& options = with_flags());

/// The notes and the warnings of a reading, one on each line.
std::string notes_on(const std::string& bytes, ReadOptions options = with_flags());

}  // namespace tfvs
