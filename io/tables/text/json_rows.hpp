#pragma once

#include <string>
#include <vector>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// The records of a JSON file, rewritten as a table.
struct JsonRows {
  /// The keys, by first mention. Nested ones are joined by a dot. Empty if the records are lists.
  std::vector<std::string> header;
  std::string csv;
  /// For each row of `csv`, the line on which its record begins.
  std::vector<std::uint32_t> lines;
  /// Whether the file has `"directed": false`.
  bool is_undirected = false;
};

bool looks_like_json(std::string_view text);

/// Reads one record after another, a list of records, or an object that holds such a list.
JsonRows json_rows(const Source& source);

/// The message for JSON that the parser gives up on at `token`.
std::string invalid_json_at(std::string_view token);

/// Throws InputError if the text is JSON below a comment, since that would be taken for a table.
void refuse_comment_above_json(const Source& source);

}  // namespace tfvs::io
