#pragma once

#include <mutex>
#include <shared_mutex>
#include <string_view>

// POSIX leaves this declaration to the program.
extern "C" char** environ;  // NOLINT(readability-redundant-declaration)

namespace tfvs {

/// Guards what a child process would inherit. Hold it shared to start a child, and exclusively
/// while the environment is altered or a new descriptor is not yet marked close-on-exec.
std::shared_mutex& inheritance_mutex();

/// While this object lives, getenv() finds no variable whose name begins with `prefix`. Child
/// processes still get those variables. An environment without any is left untouched.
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
