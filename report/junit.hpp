#pragma once

#include <optional>
#include <string>
#include <vector>

namespace tfvs::report {

struct JunitCase {
  enum Kind { failure, error, skipped };
  struct Fault {
    Kind kind;
    std::string type;
    std::string message;
  };

  std::string name;
  std::string output;
  std::optional<Fault> fault{};
};

/// Returns a JUnit XML report in which `tests` form one suite, named after `command`.
std::string junit_report(const std::string& command, const std::vector<JunitCase>& tests);

}  // namespace tfvs::report
