#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace tfvs {

/// Thrown for input or arguments that cannot be used. The message says what is wrong with them.
/// Faults of tfvs or of the system are thrown as other exceptions.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;

  /// Builds an error with the message "file:line: cause". If `line` is 0, the error concerns the
  /// whole file, and the message is "file: cause".
  InputError(const std::string& file, std::size_t line, const std::string& cause)
      : std::runtime_error(file + (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause) {}
};

}  // namespace tfvs
