#pragma once

#include <optional>
#include <string>

namespace tfvs::verify {

/// The result of testing a mathematical claim on one example, such as a tournament together with a
/// chosen vertex or with vertex weights.
struct CaseResult {
  /// Whether this example was a real test of the claim being checked. False if the example is too
  /// small or too simple for the claim to fail on it.
  bool could_fail = false;
  std::optional<std::string> fault{};
};

inline CaseResult case_result(bool could_fail, bool holds, const char* fault) {
  if (holds) return {could_fail};
  return {true, fault};
}

}  // namespace tfvs::verify
