#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs {

// These functions read a file in any format that docs/formats.md lists. For example:
//
//     const Instance league = read_instance("results.csv");
//
// The format is recognised from the file's content and name. The path "-" means standard input, and
// gzip is unpacked. If a file is malformed, or could be read in two ways, the functions throw
// InputError with a message that gives the file, the line and the cause.

/// Reads the file at `path`, and calls `take` with each digraph in the file. A file with one
/// digraph on each line, as in digraph6, is read a part at a time, and so may have any length.
void read_instances(const std::string& path, const ReadOptions& options,
                    const std::function<void(Instance)>& take);

/// Reads the one digraph in the file at `path`, with the names of its vertices. Throws InputError
/// if the file holds no digraph or more than one.
Instance read_instance(const std::string& path, const ReadOptions& options = {});

/// Reads one digraph from `bytes`, the content of a file in any format that read_instance() takes.
/// Warnings and error messages call the file `name`.
Instance parse_instance(std::string bytes, const std::string& name,
                        const ReadOptions& options = {});

/// Sets the vertex weights of `instance` from the file at `path`, which has a row `name,weight` for
/// each vertex. Throws InputError if a name is unknown, repeated or missing.
void read_weights(const std::string& path, Instance& instance, const ReadOptions& options = {});

}  // namespace tfvs
