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
  /// The HTML page and the JUnit file, for the reports that have them.
  std::function<std::string()> page{};
  std::function<std::string()> junit{};
};

/// A table with aligned columns. `sides` has a < or a > for each column.
std::string aligned(const std::vector<std::vector<std::string>>& rows, std::string_view sides);

}  // namespace tfvs::report
