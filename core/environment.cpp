#include "tfvs/core/environment.hpp"

#include <set>
#include <utility>
#include <vector>

namespace tfvs {
namespace {

// The variables that lack the prefix, ending in a null pointer. Empty if all of them lack it.
std::vector<char*> variables_without(std::string_view prefix) {
  std::vector<char*> variables;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry)
    variables.push_back(*entry);
  if (std::erase_if(variables, [&](std::string_view one) { return one.starts_with(prefix); }) == 0)
    return {};
  variables.push_back(nullptr);
  return variables;
}

}  // namespace

std::shared_mutex& inheritance_mutex() {
  static std::shared_mutex mutex;
  return mutex;
}

HiddenVariables::HiddenVariables(std::string_view prefix)
    : lock_(inheritance_mutex(), std::defer_lock) {
  if (const std::shared_lock reading(inheritance_mutex()); variables_without(prefix).empty())
    return;
  lock_.lock();
  // Another thread may be in getenv() when the whole environment is put back, so no list is freed.
  static std::set<std::vector<char*>> lists;
  const std::vector<char*>& list = *lists.insert(variables_without(prefix)).first;
  whole_environment_ = std::exchange(environ, const_cast<char**>(list.data()));
}

HiddenVariables::~HiddenVariables() {
  if (lock_.owns_lock()) environ = whole_environment_;
}

}  // namespace tfvs
