#pragma once

// The way from a file to its reader, below the public calls of read.hpp.

#include <string_view>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

/// Takes what a file holds: its lines, if it has one digraph on each, or else its instance.
struct Receiver {
  std::function<void(std::string_view line, Format format, std::size_t number)> line;
  std::function<void(Instance)> instance;
  bool may_be_empty = false;
};

void read_into(const std::string& path, const ReadOptions& options, const Receiver& receiver);

}  // namespace tfvs::io
