#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs {

// All of these throw InputError with the file, line and cause. The path "-" is standard input,
// and gzip is unpacked.

/// digraph6 and upper triangles give one instance per line, and are read as a stream.
void read_instances(const std::string& path, const ReadOptions& options,
                    const std::function<void(Instance)>& take);

/// For a file with exactly one instance.
Instance read_instance(const std::string& path, const ReadOptions& options = {});

/// The same for the bytes of a file. `name` is for messages.
Instance parse_instance(std::string bytes, const std::string& name,
                        const ReadOptions& options = {});

/// Sets the weights from a file of `name,weight` rows.
void read_weights(const std::string& path, Instance& instance, const ReadOptions& options = {});

}  // namespace tfvs
