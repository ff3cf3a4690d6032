#pragma once

// Statements are written in a subset of Python. These hints tell a user what to write in place of
// Python syntax that is outside the subset.

#include <optional>
#include <string>
#include <string_view>

namespace tfvs::statement {

struct PythonHint {
  /// How many bytes of the statement the error message underlines.
  std::size_t length;
  std::string text;
};

/// Returns advice for the user if `rest`, the unread text of a statement, begins with Python syntax
/// that statements lack, such as `:=` or a method call. `last_word` is the last name before `rest`.
/// `has_seen_lambda` says whether the name `lambda` came earlier. That name alone is no error,
/// since a loop variable may be called `lambda`.
std::optional<PythonHint> hint_for_python(std::string_view last_word, bool has_seen_lambda,
                                          std::string_view rest);

}  // namespace tfvs::statement
