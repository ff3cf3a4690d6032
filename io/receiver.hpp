#pragma once

// This header has the internal function on which the public functions of read.hpp are built. It
// opens a file, finds the file's format, and passes the content to callbacks.

#include <string_view>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

/// The callbacks that receive the content of a file. If the file has one digraph on each line,
/// `line` is called with each line, unparsed. Otherwise `instance` is called with each digraph that
/// is read.
struct Receiver {
  std::function<void(std::string_view line, Format format, std::size_t number)> line;
  std::function<void(Instance)> instance;
  bool may_be_empty = false;
};

void read_into(const std::string& path, const ReadOptions& options, const Receiver& receiver);

}  // namespace tfvs::io
