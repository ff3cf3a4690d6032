#include "tfvs/report/description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pictures/digraph_picture.hpp"

namespace tfvs::report {
namespace {

std::string joined(const Description::Names& names, const char* between) {
  return io::printable(fmt::format("{}", fmt::join(names, between)));
}

}  // namespace

template <class Vertices>
Description::Names Description::named(const Vertices& vertices) const {
  Names names;
  for (const Vertex v : vertices) names.emplace_back(names_[v]);
  return names;
}

std::string Description::set_text(const Names& members) const {
  const bool is_v = !members.empty() && members.size() == digraph_.order() &&
                    std::ranges::count(names_, "V") == 0;
  return is_v ? "V" : "{" + joined(members, ", ") + "}";
}

std::string Description::text() const {
  std::vector<Names> rows{{"digraph6", "", io::to_digraph6(digraph_)}};
  for (const statement::Fact& fact : facts_) {
    if (!fact.value) continue;
    if (const auto* set = std::get_if<Mask>(&*fact.value)) {
      rows.push_back({fact.invariant->name, "", set_text(named(Members(*set)))});
    } else {
      rows.push_back({fact.invariant->name, statement::text_of(*fact.value), witness_text(fact)});
    }
  }
  std::ranges::move(construction_rows(), std::back_inserter(rows));
  if (const std::string left_out = left_out_text(); !left_out.empty())
    rows.push_back({"left out", "", left_out});
  return aligned(rows, "<><");
}

std::vector<Description::Names> Description::construction_rows() const {
  std::vector<Names> rows;
  Names generators;
  for (const enumerate::Cycles& cycles : construction_.generators) {
    generators.emplace_back();
    for (const auto& cycle : cycles) generators.back() += "(" + joined(named(cycle), ", ") + ")";
  }
  if (!generators.empty()) rows.push_back({"generators", "", joined(generators, "; ")});
  if (const auto& circulant = construction_.circulant) {
    const bool is_as_numbered = std::ranges::is_sorted(circulant->vertices);
    rows.push_back(
        {"circulant", "",
         fmt::format("steps {}, with the vertices in {}", fmt::join(circulant->steps, ","),
                     is_as_numbered
                         ? "their given order"
                         : "the order (" + joined(named(circulant->vertices), ", ") + ")")});
  }
  if (construction_.parts.empty()) return rows;
  std::string text = formula_of(as_tournament(digraph_)) + ", with the parts";
  for (const Mask part : construction_.parts) text += " " + set_text(named(Members(part)));
  rows.push_back({"substitution", "", text});
  return rows;
}

// The invariants without a value, grouped by the reason.
std::string Description::left_out_text() const {
  std::vector<std::pair<std::string, Names>> groups;
  for (const statement::Fact& fact : facts_) {
    if (fact.value) continue;
    const std::string why = digraph_.order() > fact.invariant->max_order ? "too many vertices"
                            : fact.is_slow ? "may take long, and needs --all"
                                           : fact.remark;
    auto group = std::ranges::find(groups, why, &decltype(groups)::value_type::first);
    if (group == groups.end()) group = groups.insert(group, {why, {}});
    group->second.push_back(fact.invariant->name);
  }
  Names texts;
  for (const auto& [why, names] : groups) texts.push_back(joined(names, ", ") + " (" + why + ")");
  return joined(texts, "; ");
}

std::vector<Json::Member> Description::construction_json() const {
  const auto vertex_list = [&](const auto& vertices) { return Json::list(named(vertices)); };
  const auto cycle_list = [&](const enumerate::Cycles& one) {
    return Json::list(one, vertex_list);
  };
  const auto& [generators, circulant, parts, outer] = construction_;
  Json as_circulant;
  if (circulant) {
    as_circulant = Json::object(
        {{"steps", Json::list(circulant->steps)}, {"vertices", vertex_list(circulant->vertices)}});
  }
  Json as_substitution;
  if (!parts.empty()) {
    const auto part_list = [&](Mask part) { return vertex_list(Members(part)); };
    as_substitution = Json::object({{"formula", formula_of(as_tournament(digraph_))},
                                    {"outer", io::to_digraph6(outer)},
                                    {"parts", Json::list(parts, part_list)}});
  }
  return {{"generators", Json::list(generators, cycle_list)},
          {"circulant", as_circulant},
          {"substitution", as_substitution}};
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
  std::vector<Json::Member> members{{"digraph6", io::to_digraph6(digraph_)},
                                    {"order", digraph_.order()},
                                    {"invariants", Json::object(values)},
                                    {"witnesses", Json::object(witnesses)},
                                    {"left_out", Json::object(left_out)}};
  std::ranges::move(construction_json(), std::back_inserter(members));
  return Json::object(members);
}

std::string Description::picture() const {
  Mask removed = 0;
  for (const statement::Fact& fact : facts_) {
    if (fact.invariant->name != "fvs") continue;
    if (!fact.value) throw Stopped();
    for (const Vertex v : fact.witness.at(0)) removed |= only(v);
  }
  return svg_of(drawing_of(digraph_, {.marks = {{"a minimum FVS", removed}}, .names = names_}));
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
    text += kind == statement::WitnessKind::sequences ? " (" + joined(shown, ", ") + ")"
            : kind == statement::WitnessKind::weights ? " {" + joined(shown, ", ") + "}"
                                                      : " " + set_text(shown);
  }
  return text;
}

Report invariant_list(DigraphClass kind, bool as_json) {
  constexpr std::array type_names{"truth", "number", "set"};
  std::vector<Description::Names> rows{{"name", "type", "max vertices", "meaning"}};
  std::vector<Json> listed;
  for (const statement::Invariant& one : statement::all_invariants()) {
    if (!one.accepts(kind)) continue;
    std::vector<const char*> classes;
    for (const DigraphClass other : statement_classes) {
      if (one.accepts(other)) classes.push_back(name_of(other));
    }
    const char* type = type_names.at(static_cast<std::size_t>(one.type));
    rows.push_back({one.name + (one.hereditary ? " *" : ""), type, std::to_string(one.max_order),
                    one.meaning});
    listed.push_back(Json::object({{"name", one.name},
                                   {"type", type},
                                   {"max_order", one.max_order},
                                   {"hereditary", one.hereditary},
                                   {"meaning", one.meaning},
                                   {"classes", Json::list(classes)}}));
  }
  if (as_json) return {Json::object({{"invariants", Json::list(listed)}}).line()};
  return {
      aligned(rows, "<<><") +
      "A star marks a hereditary invariant. Deleting vertices never makes such a property false,\n"
      "and never makes such a number larger.\n"};
}

}  // namespace tfvs::report
