#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/weights.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::cli {

/// The arguments of a command line, looked up by option name. The functions that read a value throw
/// InputError if the value is not of the right kind.
struct Arguments {
  /// The name by which the program was called. It is used in the commands that tfvs suggests.
  std::string program;
  /// The words of the command line after the program's name, as they were typed.
  std::vector<std::string> words{};
  std::map<std::string, std::vector<std::string>> given{};
  /// Whether the work runs in this process or on a cluster. `tfvs cluster` sets this for the
  /// command that it runs.
  verify::Place place{};

  bool has(const std::string& name) const { return given.contains(name); }
  std::vector<std::string> list(const std::string& name) const;
  std::string text(const std::string& name, const std::string& fallback = "") const;
  std::uint64_t natural(const std::string& name, std::uint64_t fallback, std::uint64_t least = 0,
                        std::uint64_t most = std::numeric_limits<std::int64_t>::max()) const;
  /// Reads the option `name` as a non-negative decimal, or as a fraction such as 7/3. Returns
  /// nothing if the option was not given.
  std::optional<Rational> number(const std::string& name) const;
  std::optional<double> seconds(const std::string& name) const;

  /// Throws InputError if the option `one` was given together with any of `others`.
  void refuse_with(const std::string& one, std::initializer_list<const char*> others) const;
  /// Throws InputError if any of the options `others` was given without the option `needed`.
  void refuse_without(const std::string& needed, std::initializer_list<const char*> others) const;
  [[noreturn]] void refuse(const std::string& name, const std::string& wanted) const;
};

}  // namespace tfvs::cli
