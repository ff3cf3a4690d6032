#include "tfvs/statement/syntax/absent_python.hpp"

#include <map>

namespace tfvs::statement {
namespace {

std::string hint_for_method(std::string_view name) {
  static const std::map<std::string_view, const char*> in_place_of{
      {"union", "A | B"},          {"intersection", "A & B"},
      {"difference", "A - B"},     {"symmetric_difference", "A ^ B"},
      {"issubset", "A <= B"},      {"issuperset", "A >= B"},
      {"add", "A | {v}"},          {"isdisjoint", "A & B == {}"},
      {"remove", "A - {v}"},       {"discard", "A - {v}"},
      {"successors", "out(v)"},    {"predecessors", "into(v)"},
      {"out_degree", "score(v)"},  {"in_degree", "len(into(v))"},
      {"has_edge", "beats(u, v)"}, {"combinations", "subsets(S, k)"}};
  const auto found = in_place_of.find(name);
  return std::string("there are no methods; write ") +
         (found != in_place_of.end()
              ? found->second
              : "a function or an operator, such as out(v), fvs(S) or A | B");
}

}  // namespace

std::optional<PythonHint> hint_for_python(std::string_view last_word, bool has_seen_lambda,
                                          std::string_view rest) {
  if (rest.starts_with(":="))
    return PythonHint{2, "there is no `:=`; name the value with --define 'NAME(ARGS) = EXPR'"};
  if (rest.starts_with(':') && has_seen_lambda)
    return PythonHint{1, "there is no lambda; name the function with --define 'NAME(ARGS) = EXPR'"};
  if (rest.starts_with('.')) {
    const std::string_view name =
        rest.substr(1, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", 1) - 1);
    if (!name.empty()) return PythonHint{1 + name.size(), hint_for_method(name)};
  }
  if (!rest.starts_with('=') || rest.starts_with("==")) return std::nullopt;
  if (last_word == "default")
    return PythonHint{1, "there is no default=; write `max(x for v in S) if S != {} else 0`"};
  if (last_word == "key") {
    return PythonHint{
        1,
        "there is no key=; write `max(score(v) for v in S)` for the value, or `{v for v in S if "
        "score(v) == max(score(u) for u in S)}` for those that have it"};
  }
  return std::nullopt;
}

}  // namespace tfvs::statement
