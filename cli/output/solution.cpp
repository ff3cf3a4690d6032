#include "tfvs/cli/output/solution.hpp"

#include <fmt/format.h>

#include "tfvs/cli/output/json.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t max_items_of_short_answer = 15;

Json names_json(const std::vector<Vertex>& vertices, const Instance& instance) {
  std::vector<std::string_view> names;
  names.reserve(vertices.size());
  for (const Vertex v : vertices) names.emplace_back(instance.names[v]);
  return Json::list(names);
}

std::string input_line(const Solution& solution) {
  const std::string items = counted(solution.instance.digraph.order(), "item", "items");
  if (solution.open_pairs == 0) return items + ", every pair decided.\n";
  return fmt::format("{}, {} (tied or unplayed), which {}.\n", items,
                     counted(solution.open_pairs, "open pair", "open pairs"),
                     solution.ties_broken ? "went to the better win-loss balance, then by name"
                                          : "the ranking may order either way");
}

std::string quality_lines(const Solution& solution) {
  const Result& result = solution.result;
  const auto amount = [&](Weight units) {
    return (solution.instance.is_weighted() ? "weight " : "") +
           to_decimal(units, solution.instance.decimal_places);
  };
  std::string text = solution.ties_broken ? "With the ties so broken, this is " : "This is ";
  text += result.optimal() ? "optimal" : "not proved optimal";
  if (!result.optimal()) {
    if (result.lower_bound > 0) {
      text += ", but it is within a factor " + factor_text(result.weight, result.lower_bound);
    }
  }
  text += fmt::format(": any answer removes at least {}.\n", amount(result.lower_bound));
  if (solution.has_proof) {
    text += "The proof shows this, and `tfvs check` confirms it.\n";
  } else if (const Weight certified = bound_of(result.packing); certified < result.lower_bound) {
    text += fmt::format("That rests on the search; the certificate alone proves at least {}.\n",
                        amount(certified));
  }
  if (solution.open_pairs > 0 && !solution.ties_broken) {
    text += "With open pairs, this bound replaces the 7/3 guarantee.\n";
  } else if (solution.missed_guarantee) {
    text += "It was stopped before it could reach its guarantee, so only this bound holds.\n";
  }
  return text;
}

}  // namespace

std::string factor_text(Weight weight, Weight bound) {
  const mpz_class hundredths = (100 * mpz_class(weight) + bound - 1) / bound;
  return fmt::format("{}.{:02}", mpz_class(hundredths / 100).get_str(),
                     mpz_class(hundredths % 100).get_ui());
}

std::string Solution::json() const {
  const auto amount = [&](Weight units) {
    return Json::decimal(to_decimal(units, instance.decimal_places));
  };
  const Weight certified = bound_of(result.packing);
  return Json::object({{"order", instance.digraph.order()},
                       {"removed", names_json(result.removed.members(), instance)},
                       {"ranking", names_json(result.ranking, instance)},
                       {"weight", amount(result.weight)},
                       {"lower_bound", amount(result.lower_bound)},
                       {"optimal", result.optimal()},
                       {"algorithm", name_of(algorithm)},
                       {"open_pairs", open_pairs},
                       {"ties", ties_broken ? "break" : "open"},
                       {"certified_bound", amount(certified)},
                       {"bound_rests_on", has_proof                        ? "proof"
                                          : certified < result.lower_bound ? "search"
                                                                           : "certificate"}})
      .line();
}

std::string Solution::text() const {
  // The verdict of a long answer would scroll out of sight, or be cut off by `head`.
  const bool is_long = instance.digraph.order() > max_items_of_short_answer;
  std::string text = input_line(*this);
  if (result.removed.empty()) {
    text += "Remove nothing: the results hold no cycle.\n";
  } else {
    const std::string weight = ", of weight " + to_decimal(result.weight, instance.decimal_places);
    text += fmt::format("Remove {}{}{}\n", counted(result.removed.size(), "item", "items"),
                        instance.is_weighted() ? weight : "", is_long ? "." : ":");
  }
  if (is_long) text += quality_lines(*this) + (result.removed.empty() ? "" : "To remove:\n");
  for (const Vertex v : result.removed) text += "  " + printable(instance.caption(v)) + "\n";
  if (!result.ranking.empty())
    text += "The rest then rank with no result contradicted, best first:\n";
  const std::size_t width = std::to_string(result.ranking.size()).size();
  for (std::size_t i = 0; i < result.ranking.size(); ++i) {
    text +=
        fmt::format("  {:>{}}. {}\n", i + 1, width, printable(instance.caption(result.ranking[i])));
  }
  return is_long ? text : text + quality_lines(*this);
}

std::string Solution::pace() const {
  std::string text;
  for (const Vertex v : result.removed) text += fmt::format("{}\n", v + 1);
  return text;
}

}  // namespace tfvs::cli
