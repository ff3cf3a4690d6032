#include "tfvs/report/description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pictures/tournament_picture.hpp"

namespace tfvs::report {
namespace {

std::string braced(const Description::Names& names) {
  return io::printable(fmt::format("{{{}}}", fmt::join(names, ", ")));
}

}  // namespace

template <class Vertices>
Description::Names Description::named(const Vertices& vertices) const {
  Names names;
  for (const Vertex v : vertices) names.emplace_back(names_[v]);
  return names;
}

std::string Description::text() const {
  std::vector<Names> rows{{"digraph6", "", io::to_digraph6(t_)}};
  for (const statement::Fact& fact : facts_) {
    if (!fact.value) {
      rows.push_back({fact.invariant->name, "-", fact.remark});
    } else if (const auto* set = std::get_if<Mask>(&*fact.value)) {
      rows.push_back({fact.invariant->name, "", braced(named(Members(*set)))});
    } else {
      rows.push_back({fact.invariant->name, statement::text_of(*fact.value), witness_text(fact)});
    }
  }
  return aligned(rows, "<><");
}

Json Description::json() const {
  std::vector<Json::Member> values;
  std::vector<Json::Member> witnesses;
  std::vector<Json::Member> left_out;
  for (const statement::Fact& fact : facts_) {
    const Mask* set = fact.value ? std::get_if<Mask>(&*fact.value) : nullptr;
    values.push_back({fact.invariant->name, set != nullptr ? Json::list(named(Members(*set)))
                                            : fact.value   ? statement::text_of(*fact.value)
                                                           : Json()});
    const auto list_json = [&](const auto& list) {
      return fact.invariant->witness_kind == statement::WitnessKind::weights
                 ? Json::list(list)
                 : Json::list(named(list));
    };
    if (!fact.value) left_out.push_back({fact.invariant->name, fact.remark});
    if (!fact.witness.empty())
      witnesses.push_back({fact.invariant->name, Json::list(fact.witness, list_json)});
  }
  return Json::object({{"digraph6", io::to_digraph6(t_)},
                       {"order", t_.order()},
                       {"invariants", Json::object(values)},
                       {"witnesses", Json::object(witnesses)},
                       {"left_out", Json::object(left_out)}});
}

std::string Description::picture() const {
  Mask removed = 0;
  for (const statement::Fact& fact : facts_) {
    if (fact.invariant->name != "fvs") continue;
    if (!fact.value) throw Stopped();
    for (const Vertex v : fact.witness.at(0)) removed |= only(v);
  }
  return svg_of(drawing_of(t_, {.marks = {{"a minimum FVS", removed}}, .names = names_}));
}

std::string Description::witness_text(const statement::Fact& fact) const {
  if (fact.witness.empty()) return "";
  std::string text = fact.invariant->witness;
  const statement::WitnessKind kind = fact.invariant->witness_kind;
  for (const auto& list : fact.witness) {
    Names shown;
    for (std::size_t i = 0; i < list.size(); ++i) {
      shown.push_back(kind == statement::WitnessKind::weights
                          ? fmt::format("{}: {}", names_[i], list[i])
                          : names_[list[i]]);
    }
    text += " " + (kind == statement::WitnessKind::sequences
                       ? io::printable(fmt::format("({})", fmt::join(shown, ", ")))
                       : braced(shown));
  }
  return text;
}

Report invariant_list(bool as_json) {
  constexpr std::array type_names{"truth", "number", "set"};
  std::vector<Description::Names> rows{{"name", "type", "to order", "meaning"}};
  std::vector<Json> listed;
  for (const statement::Invariant& one : statement::all_invariants()) {
    const char* type = type_names.at(static_cast<std::size_t>(one.type));
    rows.push_back({one.name + (one.hereditary ? " *" : ""), type, std::to_string(one.max_order),
                    one.meaning});
    listed.push_back(Json::object({{"name", one.name},
                                   {"type", type},
                                   {"max_order", one.max_order},
                                   {"hereditary", one.hereditary},
                                   {"meaning", one.meaning}}));
  }
  if (as_json) return {Json::object({{"invariants", Json::list(listed)}}).line()};
  return {aligned(rows, "<<><") +
          "* Subtournaments keep this truth, or have no larger a number.\n"};
}

}  // namespace tfvs::report
