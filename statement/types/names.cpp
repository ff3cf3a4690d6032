#include "tfvs/statement/types/names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/io/text.hpp"
#include "tfvs/statement/types/functions.hpp"

namespace tfvs::statement {

const Node* NameScope::variable(const std::string& name) const {
  for (auto one = variables.rbegin(); one != variables.rend(); ++one) {
    if (one->first == name) return one->second.get();
  }
  return nullptr;
}

std::string NameScope::why_unusable(const std::string& name, const Definitions& all) const {
  if (definition_named(all, name) != nullptr)
    return name + " is defined later; a definition may use only earlier ones";
  std::vector<std::string> known{"V", "True", "False", "T5", "T7", "and", "or", "not"};
  std::vector<std::string> usages;
  for (const Invariant& invariant : all_invariants()) {
    known.push_back(invariant.bare_name());
    if (known.back() == name) usages.push_back(invariant.name);
  }
  for (const Function& function : all_functions()) {
    known.emplace_back(function.name);
    if (function.name == name) usages.emplace_back(function.usage);
  }
  if (!usages.empty()) return fmt::format("write this as {}", fmt::join(usages, " or "));
  for (const auto& one : variables) known.emplace_back(one.first);
  for (Definitions one = *definitions; one; one = one->source.definitions)
    known.push_back(one->name);
  if (std::ranges::count(known, name) > 0) return name + " is not a function";
  // Any one letter is near to any other.
  const std::string hint = name.size() == 1 && name != "N"
                               ? "; a variable needs a loop, such as `for " + name + " in V`"
                               : io::did_you_mean(name, known);
  return "unknown name " + io::in_quotes(name) +
         (hint.empty() ? "; `tfvs describe --list` names the invariants" : hint);
}

void refuse_class(const Invariant& invariant, const StatementText& source, Span span) {
  std::vector<std::string> accepted;
  for (const Invariant& other : all_invariants()) {
    if (other.accepts(source.kind)) accepted.push_back(other.name);
  }
  source.fail(span,
              fmt::format("{} is defined only for tournaments, and the class is {}",
                          invariant.bare_name(), name_of(source.kind)),
              fmt::format("The invariants of this class are {}.", fmt::join(accepted, ", ")));
}

}  // namespace tfvs::statement
