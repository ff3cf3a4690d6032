#include "tfvs/report/witness.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pictures/digraph_picture.hpp"
#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::report {
namespace {

// The vertices in a value such as "{0, 3}" or "3".
Mask vertices_in(std::string value) {
  std::ranges::replace_if(
      value, [](char c) { return c < '0' || c > '9'; }, ' ');
  Mask set = 0;
  for (std::string_view rest = value; const auto v = io::parse_natural(io::take_word(rest));)
    set |= only(*v);
  return set;
}

// Single vertices come first, so that they get the strongest colour and are never left out.
std::vector<Mark> marks_of(const verify::Witness& witness, Mask all) {
  std::vector<Mark> marks;
  if (witness.root) marks.push_back({"root", only(*witness.root)});
  for (const std::size_t index : witness.vertex_values) {
    const auto& [part, value] = witness.values.at(index);
    marks.push_back({part, vertices_in(value)});
  }
  for (const auto& [part, value] : witness.values) {
    if (!value.starts_with('{')) continue;
    if (const Mask set = vertices_in(value); set != 0 && set != all) marks.push_back({part, set});
  }
  marks.resize(std::min(marks.size(), mark_colours.size()));
  return marks;
}

}  // namespace

Json witness_json(const std::optional<verify::Witness>& witness, bool always_has_values) {
  if (!witness) return {};
  std::vector<Json::Member> members{{"digraph6", witness->digraph6},
                                    {"order", io::parse_digraph6(witness->digraph6, true).order()}};
  if (witness->root) members.push_back({"root", *witness->root});
  if (!witness->weights.empty()) members.push_back({"weights", Json::list(witness->weights)});
  if (witness->origin) members.push_back({"origin", *witness->origin});
  if (!witness->reason.empty()) members.push_back({"reason", witness->reason});
  std::vector<Json::Member> values;
  values.reserve(witness->values.size());
  for (const auto& [part, value] : witness->values) values.push_back({part, value});
  if (!values.empty() || always_has_values) members.push_back({"values", Json::object(values)});
  return Json::object(members);
}

std::string witness_text(const verify::Witness& witness) {
  const Digraph digraph = io::parse_digraph6(witness.digraph6, true);
  std::string text = witness.is_large() ? "" : fmt::format("  digraph6  {}\n", witness.digraph6);
  text += fmt::format("  vertices  {}\n", digraph.order());
  if (witness.root) {
    const verify::RootedLayers layers(SmallTournament(Tournament(digraph)), *witness.root);
    text += fmt::format("  root      {}\n  layers   ", *witness.root);
    for (std::size_t i = 1; i <= layers.count(); ++i) text += " " + listing(layers.layer(i));
    text += "\n";
  }
  if (!witness.weights.empty() && witness.weights != unit_weights(digraph.order())) {
    text += fmt::format(
        "  weights   {}\n",
        witness.is_large() ? "not all 1" : fmt::format("{}", fmt::join(witness.weights, " ")));
  }
  if (witness.origin) text += fmt::format("  from      {}\n", io::printable(*witness.origin));
  for (const auto& one : witness.values) {
    text += fmt::format("  {:<10}{} is {}\n", &one == &witness.values.front() ? "where" : "",
                        one.first, one.second);
  }
  return witness.reason.empty() || !witness.values.empty()
             ? text
             : text + fmt::format("  reason    {}\n", witness.reason);
}

std::string witness_picture(const verify::Witness& witness) {
  const SmallDigraph digraph = io::parse_member(witness.digraph6);
  return svg_of(
      drawing_of(digraph, {.root = witness.root, .marks = marks_of(witness, digraph.vertices())}));
}

Json versions_json() {
  const verify::Versions versions = verify::Versions::current();
  return Json::object(
      {{"tfvs", versions.tfvs}, {"nauty", versions.nauty}, {"cadical", versions.cadical}});
}

}  // namespace tfvs::report
