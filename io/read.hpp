#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs {

// Reading files in any format that docs/formats.md lists. For example:
//
//     const Instance league = read_instance("results.csv");
//
// The format is recognised from the content. The path "-" is standard input, and gzip is unpacked.
// A file that is malformed, or that could be read in two ways, throws InputError with the file, the
// line and the cause.

/// Calls `take` with each instance of a file. A file with one digraph on each line, as in digraph6,
/// is streamed and may have any length.
void read_instances(const std::string& path, const ReadOptions& options,
                    const std::function<void(Instance)>& take);

/// Reads a file that holds exactly one instance.
Instance read_instance(const std::string& path, const ReadOptions& options = {});

/// Like read_instance(), for the bytes of a file that are in memory. Messages call the file `name`.
Instance parse_instance(std::string bytes, const std::string& name,
                        const ReadOptions& options = {});

/// Sets the weights of `instance` from a file of `name,weight` rows, one for each vertex.
void read_weights(const std::string& path, Instance& instance, const ReadOptions& options = {});

}  // namespace tfvs
