#include "tfvs/cli/arguments.hpp"

#include <fmt/format.h>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::cli {

std::vector<std::string> Arguments::list(const std::string& name) const {
  return has(name) ? given.at(name) : std::vector<std::string>();
}

std::string Arguments::text(const std::string& name, const std::string& fallback) const {
  if (!has(name)) return fallback;
  if (given.at(name).front().empty()) refuse(name, "not empty");
  return given.at(name).front();
}

std::uint64_t Arguments::natural(const std::string& name, std::uint64_t fallback,
                                 std::uint64_t least, std::uint64_t most) const {
  if (!has(name)) return fallback;
  const auto value = io::parse_natural(text(name));
  if (!value || *value < least || *value > most) {
    refuse(name, fmt::format("a whole number from {} to {}", least, most));
  }
  return *value;
}

std::optional<Rational> Arguments::number(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  std::optional<Rational> value = io::parse_fraction(text(name));
  if (!value) refuse(name, "a non-negative number such as 2, 0.5 or 7/3");
  return value;
}

std::optional<double> Arguments::seconds(const std::string& name) const {
  return number(name) ? io::parse_seconds(text(name)) : std::nullopt;
}

void Arguments::refuse_with(const std::string& one,
                            std::initializer_list<const char*> others) const {
  for (const char* other : others) {
    if (has(one) && has(other)) throw InputError(one + " cannot be used with " + other);
  }
}

void Arguments::refuse_without(const std::string& needed,
                               std::initializer_list<const char*> others) const {
  for (const char* other : others) {
    if (has(other) && !has(needed)) throw InputError(fmt::format("{} needs {}", other, needed));
  }
}

void Arguments::refuse(const std::string& name, const std::string& wanted) const {
  throw InputError(
      fmt::format("{} must be {}, and is {}", name, wanted, io::in_quotes(given.at(name).front())));
}

}  // namespace tfvs::cli
