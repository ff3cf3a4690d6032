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

/// What was typed, by option name. A value that does not fit throws InputError.
struct Arguments {
  /// The name by which the program was called, for the commands that it prints.
  std::string program;
  /// The words after that name, as they were typed.
  std::vector<std::string> words{};
  std::map<std::string, std::vector<std::string>> given{};
  /// Where the job is to run. `cluster` sets this for the command that it is given.
  verify::Place place{};

  bool has(const std::string& name) const { return given.contains(name); }
  std::vector<std::string> list(const std::string& name) const;
  std::string text(const std::string& name, const std::string& fallback = "") const;
  std::uint64_t natural(const std::string& name, std::uint64_t fallback, std::uint64_t least = 0,
                        std::uint64_t most = std::numeric_limits<std::int64_t>::max()) const;
  /// The option's value as a non-negative decimal, or as a fraction such as 7/3.
  std::optional<Rational> number(const std::string& name) const;
  std::optional<double> seconds(const std::string& name) const;

  /// Refuses each of `others` together with `one`.
  void refuse_with(const std::string& one, std::initializer_list<const char*> others) const;
  /// Refuses each of `others` unless `needed` is given too.
  void refuse_without(const std::string& needed, std::initializer_list<const char*> others) const;
  [[noreturn]] void refuse(const std::string& name, const std::string& wanted) const;
};

}  // namespace tfvs::cli
