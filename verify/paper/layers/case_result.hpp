#pragma once

#include <optional>
#include <string>

namespace tfvs::verify {

/// The result of checking a statement on one case, such as a tournament with one root vertex or
/// with one choice of weights.
struct CaseResult {
  /// Whether the case was a real test. False if the case is too small or too simple for the
  /// statement to fail on it.
  bool could_fail = false;
  std::optional<std::string> fault{};
};

inline CaseResult case_result(bool could_fail, bool holds, const char* fault) {
  if (holds) return {could_fail};
  return {true, fault};
}

}  // namespace tfvs::verify
