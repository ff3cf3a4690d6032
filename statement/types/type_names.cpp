#include "tfvs/statement/types/type_names.hpp"

#include <fmt/format.h>

#include <array>

namespace tfvs::statement {

const char* described(Type type) {
  constexpr std::array names{"true or false", "a number", "a set", "a vertex"};
  return names[static_cast<std::size_t>(type)];
}

std::string type_mismatch(Type found, Type wanted) {
  const char* hint = "";
  if (found == Type::set && wanted == Type::number) hint = "; len() gives its size";
  if (found == Type::set && wanted == Type::truth) hint = "; compare it, as in `S != {}`";
  if (found == Type::number && wanted == Type::truth) hint = "; compare it, as in `x > 0`";
  if (found == Type::vertex && wanted == Type::set) hint = "; braces make it a set";
  if (found == Type::number && wanted == Type::set) hint = "; a set stands in braces";
  if (wanted == Type::vertex) hint = "; a vertex comes from a loop, such as `for v in V`";
  return fmt::format("this is {}, where {} is needed{}", described(found), described(wanted), hint);
}

}  // namespace tfvs::statement
