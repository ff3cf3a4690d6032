#pragma once

#include <mutex>
#include <shared_mutex>
#include <string_view>

// POSIX requires a program that uses `environ` to declare the variable itself.
extern "C" char** environ;  // NOLINT(readability-redundant-declaration)

namespace tfvs {

/// Returns the mutex that guards what a child process inherits: the environment and the file
/// descriptors. Take a shared lock to start a child. Take an exclusive lock while the environment
/// is altered, or while a new descriptor is not yet marked close-on-exec.
std::shared_mutex& inheritance_mutex();

/// Hides environment variables from this process. While the object lives, getenv() finds no
/// variable whose name begins with the prefix given to the constructor. Child processes still get
/// the hidden variables. If no name has the prefix, the environment is left untouched.
class HiddenVariables {
 public:
  explicit HiddenVariables(std::string_view prefix);
  HiddenVariables(const HiddenVariables&) = delete;
  HiddenVariables& operator=(const HiddenVariables&) = delete;
  ~HiddenVariables();

 private:
  std::unique_lock<std::shared_mutex> lock_;
  char** whole_environment_ = nullptr;
};

}  // namespace tfvs
