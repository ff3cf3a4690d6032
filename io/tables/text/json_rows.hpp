#pragma once

#include <string>
#include <vector>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// The records of a JSON file, rewritten as a CSV table with one row for each record.
struct JsonRows {
  /// The names of the columns, which are the records' keys in order of first appearance. Nested
  /// keys are joined by a dot, as in "home.name". The list is empty if the records are JSON lists.
  std::vector<std::string> header;
  std::string csv;
  /// For each row of the CSV text, the line of the JSON file on which that row's record begins.
  std::vector<std::uint32_t> lines;
  /// Whether the JSON file says that its graph is undirected, by `"directed": false`.
  bool is_undirected = false;
};

bool looks_like_json(std::string_view text);

/// Converts the records of a JSON file to a table. The file may hold one record after another, a
/// list of records, or an object that holds such a list.
JsonRows json_rows(const Source& source);

/// Returns the error message for invalid JSON. `token` is the text at which the parser failed.
std::string invalid_json_at(std::string_view token);

/// Throws InputError if the text is JSON with a comment above it. Without this check, such a file
/// would be mistaken for a delimited table.
void refuse_comment_above_json(const Source& source);

}  // namespace tfvs::io
