#pragma once

// What to write in place of the parts of Python that statements lack.

#include <optional>
#include <string>
#include <string_view>

namespace tfvs::statement {

struct PythonHint {
  /// The number of bytes that the hint is about.
  std::size_t length;
  std::string text;
};

/// A hint if `rest` begins with a sign that only absent Python uses. `last_word` is the last name
/// before it. `lambda` is no keyword, since a loop variable may have that name.
std::optional<PythonHint> hint_for_python(std::string_view last_word, bool has_seen_lambda,
                                          std::string_view rest);

}  // namespace tfvs::statement
