#pragma once

// The readers of whole files, one to a source file, and what chooses among them.

#include "tfvs/io/table.hpp"

namespace tfvs {

/// Takes what a file holds: its lines, if it has one digraph on each, or else its instance.
struct Receiver {
  std::function<void(std::string_view line, Format format, std::size_t number)> line;
  std::function<void(Instance)> instance;
  bool may_be_empty = false;
};

void read_into(const std::string& path, const ReadOptions& options, const Receiver& receiver);

Format recognise(const Source& source);
/// digraph6 or upper triangles, if the first bytes of a long file are that.
std::optional<Format> recognise_stream(std::string_view head);

Instance read_preflib(const Source& source);
Instance read_dot(const Source& source);
Instance read_matches(const Source& source);
Instance read_matrix(const Source& source);

bool looks_like_matrix(const Table& table);

}  // namespace tfvs
