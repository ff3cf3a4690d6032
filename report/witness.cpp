#include "tfvs/report/witness.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::report {

Json witness_json(const std::optional<verify::Witness>& witness, bool always_has_values) {
  if (!witness) return {};
  std::vector<Json::Member> members{{"digraph6", witness->digraph6},
                                    {"order", io::parse_digraph6(witness->digraph6, true).order()}};
  if (witness->root) members.push_back({"root", *witness->root});
  if (!witness->weights.empty()) members.push_back({"weights", Json::list(witness->weights)});
  if (!witness->reason.empty()) members.push_back({"reason", witness->reason});
  std::vector<Json::Member> values;
  values.reserve(witness->values.size());
  for (const auto& [part, value] : witness->values) values.push_back({part, value});
  if (!values.empty() || always_has_values) members.push_back({"values", Json::object(values)});
  return Json::object(members);
}

std::string witness_text(const verify::Witness& witness) {
  const Digraph digraph = io::parse_digraph6(witness.digraph6, true);
  std::string text = fmt::format("  digraph6  {}\n", witness.digraph6);
  text += fmt::format("  vertices  {}\n", digraph.order());
  if (witness.root) {
    const verify::RootedLayers layers(SmallTournament(Tournament(digraph)), *witness.root);
    text += fmt::format("  root      {}\n  layers   ", *witness.root);
    for (std::size_t i = 1; i <= layers.count(); ++i) text += " " + listing(layers.layer(i));
    text += "\n";
  }
  if (!witness.weights.empty() && witness.weights != unit_weights(digraph.order())) {
    text += fmt::format("  weights   {}\n", fmt::join(witness.weights, " "));
  }
  for (const auto& one : witness.values) {
    text += fmt::format("  {:<10}{} is {}\n", &one == &witness.values.front() ? "where" : "",
                        one.first, one.second);
  }
  return witness.reason.empty() || !witness.values.empty()
             ? text
             : text + fmt::format("  reason    {}\n", witness.reason);
}

Json versions_json() {
  const verify::Versions versions = verify::Versions::current();
  return Json::object(
      {{"tfvs", versions.tfvs}, {"nauty", versions.nauty}, {"cadical", versions.cadical}});
}

}  // namespace tfvs::report
