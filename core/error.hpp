#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace tfvs {

/// Input or arguments that cannot be used. Any other exception is a fault of tfvs or the system.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;

  /// Makes the message "file:line: cause". Line 0 stands for the file as a whole.
  InputError(const std::string& file, std::size_t line, const std::string& cause)
      : std::runtime_error(file + (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause) {}
};

}  // namespace tfvs
