#include "tfvs/report/description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pictures/tournament_picture.hpp"

namespace tfvs {
namespace {

std::string braced(const Description::Names& names) {
  return printable(fmt::format("{{{}}}", fmt::join(names, ", ")));
}

}  // namespace

template <class Vertices>
Description::Names Description::named(const Vertices& vertices) const {
  Names names;
  for (const Vertex v : vertices) names.emplace_back(names_[v]);
  return names;
}

std::vector<Description::Names> Description::rows() const {
  std::vector<Names> rows{{"digraph6", "", to_digraph6(t_)}};
  for (const Fact& fact : facts_) {
    if (!fact.value) {
      rows.push_back({fact.invariant->name, "-", fact.remark});
    } else if (const auto* set = std::get_if<Mask>(&*fact.value)) {
      rows.push_back({fact.invariant->name, "", braced(named(Members(*set)))});
    } else {
      rows.push_back({fact.invariant->name, text_of(*fact.value), witness_text(fact)});
    }
  }
  return rows;
}

Json Description::json() const {
  std::vector<Json::Member> values;
  std::vector<Json::Member> witnesses;
  for (const Fact& fact : facts_) {
    const Mask* set = fact.value ? std::get_if<Mask>(&*fact.value) : nullptr;
    values.push_back({fact.invariant->name, set != nullptr ? Json::list(named(Members(*set)))
                                            : fact.value   ? text_of(*fact.value)
                                                           : Json()});
    std::vector<Json> lists;
    for (const auto& list : fact.witness) lists.push_back(Json::list(named(list)));
    if (!lists.empty()) witnesses.push_back({fact.invariant->name, Json::list(lists)});
  }
  return Json::object({{"digraph6", to_digraph6(t_)},
                       {"order", t_.order()},
                       {"invariants", Json::object(values)},
                       {"witnesses", Json::object(witnesses)}});
}

std::string Description::picture() const {
  Mask removed = 0;
  for (const Fact& fact : facts_) {
    if (fact.invariant->name != "fvs") continue;
    if (!fact.value) throw Stopped();
    for (const Vertex v : fact.witness.at(0)) removed |= only(v);
  }
  return named_circle_picture(t_, names_, removed);
}

std::string Description::witness_text(const Fact& fact) const {
  if (fact.witness.empty()) return "";
  std::string text = fact.invariant->witness;
  for (const auto& list : fact.witness) {
    text += " " + (fact.invariant->witness_is_ordered
                       ? printable(fmt::format("({})", fmt::join(named(list), ", ")))
                       : braced(named(list)));
  }
  return text;
}

}  // namespace tfvs
