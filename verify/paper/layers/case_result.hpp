#pragma once

#include <optional>
#include <string>

namespace tfvs::verify {

/// What one case says about a statement.
struct CaseResult {
  /// False if the case is too small or too plain for the statement to fail.
  bool could_fail = false;
  std::optional<std::string> fault{};
};

inline CaseResult case_result(bool could_fail, bool holds, const char* fault) {
  if (holds) return {could_fail};
  return {true, fault};
}

}  // namespace tfvs::verify
