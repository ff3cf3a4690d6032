#pragma once

// What a command has to say, as data. The program prints it, and the Python package parses it.

#include <functional>
#include <string>
#include <vector>

namespace tfvs::report {

enum class Outcome { done, failed, undecided };

struct Report {
  /// The text for standard output.
  std::string text{};
  Outcome outcome = Outcome::done;
  /// Messages for standard error.
  std::vector<std::string> notes{};
  /// Makes the HTML page for --report. Null if this kind of result has no page.
  std::function<std::string()> page{};
  /// Makes the JUnit file for --junit. Null if this kind of result has no such file.
  std::function<std::string()> junit{};
  /// Makes the SVG picture for --svg. Null if the result has no tournament to draw.
  std::function<std::string()> picture{};
};

/// `rows` as lines of text with aligned columns. `sides` has a character for each column: < aligns
/// that column to the left, and > to the right.
std::string aligned(const std::vector<std::vector<std::string>>& rows, std::string_view sides);

}  // namespace tfvs::report
