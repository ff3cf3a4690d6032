#include "tfvs/report/solution.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/io/formats.hpp"
#include "tfvs/io/majority.hpp"
#include "tfvs/io/tables/text/write.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs::report {
namespace {

constexpr std::size_t max_items_of_short_answer = 15;

Json names_json(const auto& vertices, const Instance& instance) {
  return Json::list(vertices, [&](Vertex v) { return Json(instance.names[v]); });
}

// Such as "1.34", rounded up so that it never overstates. `bound` is positive.
std::string factor_text(Weight weight, Weight bound) {
  const mpz_class hundredths = (100 * mpz_class(weight) + bound - 1) / bound;
  return fmt::format("{}.{:02}", mpz_class(hundredths / 100).get_str(),
                     mpz_class(hundredths % 100).get_ui());
}

std::string input_line(const verify::Solution& solution) {
  const Digraph& digraph = solution.instance.digraph;
  std::string text = io::counted(digraph.order(), "item", "items");
  if (solution.open_pairs == 0) {
    text += ", every pair decided.\n";
  } else {
    text += fmt::format(
        ", {} (tied or unplayed), which {}.\n",
        io::counted(solution.open_pairs, "open pair", "open pairs"),
        solution.ties_broken
            ? "went to the item with the better win-loss balance, or else the earlier name"
            : "the ranking may order either way");
  }
  const Instance& instance = solution.instance;
  text += fmt::format("Read as {}, with {}.\n", io::title_of_format(instance.format),
                      io::counted(solution.arcs, "arc", "arcs"));
  if (const std::string settled = opposite_pairs_text(instance); !settled.empty())
    text += settled + "\n";
  if (!digraph.has_short_cycles()) return text;
  return text + fmt::format("This is not a tournament: it has {} and {}.\n",
                            io::counted(digraph.two_cycles(), "2-cycle", "2-cycles"),
                            io::counted(digraph.loops(), "loop", "loops"));
}

std::string captions_of(const VertexSet& set, const Instance& instance) {
  std::vector<std::string> captions;
  for (const Vertex v : set) captions.push_back(io::printable(instance.caption(v)));
  return captions.empty() ? "(none)" : fmt::format("{}", fmt::join(captions, "; "));
}

std::string optima_lines(const verify::Solution& solution) {
  if (!solution.optima) return "";
  const auto& [sets, is_complete, always, never, undecided] = *solution.optima;
  const auto line = [&](const char* opening, const VertexSet& set) {
    return opening + captions_of(set, solution.instance) + "\n";
  };
  std::string text = line("In every optimal set: ", always) + line("In no optimal set: ", never);
  if (!undecided.empty()) text += line("Undecided, since the search was stopped: ", undecided);
  if (!solution.result.optimal())
    return text + "No optimal set is listed, as no set was proved optimal.\n";
  text += fmt::format(
      "{}{}:\n", io::counted(sets.size(), "optimal set", "optimal sets"),
      is_complete ? " in all" : ", as far as --limit and the time allow; there may be more");
  for (const VertexSet& set : sets) text += line("  ", set);
  return text;
}

std::string quality_lines(const verify::Solution& solution) {
  const Result& result = solution.result;
  const auto amount = [&](Weight units) {
    return (solution.instance.is_weighted() ? "weight " : "") +
           to_decimal(units, solution.instance.decimal_places);
  };
  std::string text = solution.ties_broken ? "With the ties so broken, this is " : "This is ";
  text += result.optimal() ? "optimal" : "not proved optimal";
  if (!result.optimal() && result.lower_bound > 0)
    text += ", but it is within a factor " + factor_text(result.weight, result.lower_bound);
  text += fmt::format(": any answer removes at least {}.\n", amount(result.lower_bound));
  if (solution.has_proof) {
    text += "The proof shows this, and `tfvs check` confirms it.\n";
  } else if (const Weight certified = bound_of(result.packing); certified < result.lower_bound) {
    text += fmt::format(
        "That bound rests on the search. --proof writes a proof of it; the shorter --certificate "
        "proves only {}.\n",
        amount(certified));
  }
  if (solution.instance.digraph.has_short_cycles()) {
    text += "The 7/3 guarantee does not apply with 2-cycles or loops, but this bound does.\n";
  } else if (solution.open_pairs > 0 && !solution.ties_broken) {
    text += "The 7/3 guarantee does not apply with open pairs, but this bound does.\n";
  } else if (solution.missed_guarantee) {
    text +=
        "The algorithm was stopped before it reached its guaranteed ratio, so only this bound "
        "holds.\n";
  }
  return text;
}

}  // namespace

std::string opposite_pairs_text(const Instance& instance) {
  const std::string clause = io::settled_pairs_clause(instance);
  return clause.empty() ? "" : clause + "; --opposite keep makes them 2-cycles.";
}

std::string set_line(const VertexSet& removed, const Instance& instance, bool as_json) {
  if (as_json) {
    const std::string weight =
        to_decimal(weight_of(removed, instance.weights), instance.decimal_places);
    return Json::object(
               {{"removed", names_json(removed, instance)}, {"weight", Json::verbatim(weight)}})
        .line();
  }
  std::vector<std::string> cells;
  for (const Vertex v : removed) cells.push_back(io::name_cell(io::printable(instance.names[v])));
  return fmt::format("{}\n", fmt::join(cells, ","));
}

std::string solution_json(const verify::Solution& solution) {
  const Instance& instance = solution.instance;
  const Result& result = solution.result;
  const std::optional<solver::Optima>& optima = solution.optima;
  const auto amount = [&](Weight units) {
    return Json::verbatim(to_decimal(units, instance.decimal_places));
  };
  const Weight certified = bound_of(result.packing);
  std::vector<Json::Member> members{
      {"order", instance.digraph.order()},
      {"removed", names_json(result.removed, instance)},
      {"ranking", names_json(result.ranking, instance)},
      {"weight", amount(result.weight)},
      {"lower_bound", amount(result.lower_bound)},
      {"optimal", result.optimal()},
      {"algorithm", name_of(solution.algorithm)},
      {"open_pairs", solution.open_pairs},
      {"ties", solution.ties_broken ? "break" : "open"},
      {"certified_bound", amount(certified)},
      {"bound_rests_on", solution.has_proof               ? "proof"
                         : certified < result.lower_bound ? "search"
                                                          : "certificate"},
      {"input_format", instance.format.empty() ? Json() : Json(instance.format)},
      {"arcs", solution.arcs},
      {"opposite_pairs", instance.opposite_pairs}};
  if (instance.digraph.has_short_cycles())
    members.insert(members.end(), {{"two_cycles", instance.digraph.two_cycles()},
                                   {"loops", instance.digraph.loops()}});
  if (optima) {
    const auto set_json = [&](const VertexSet& set) { return names_json(set, instance); };
    members.insert(members.end(), {{"optima", Json::list(optima->sets, set_json)},
                                   {"optima_complete", optima->is_complete},
                                   {"always_removed", set_json(optima->always_removed)},
                                   {"never_removed", set_json(optima->never_removed)},
                                   {"undecided", set_json(optima->undecided)}});
  }
  return Json::object(members).line();
}

std::string solution_text(const verify::Solution& solution) {
  const Instance& instance = solution.instance;
  const Result& result = solution.result;
  // The verdict of a long answer would scroll out of sight, or be cut off by `head`.
  const bool is_long = instance.digraph.order() > max_items_of_short_answer;
  std::string text = input_line(solution);
  if (result.removed.empty()) {
    text += "Remove nothing: the results hold no cycle.\n";
  } else {
    const std::string weight = ", of weight " + to_decimal(result.weight, instance.decimal_places);
    text += fmt::format("Remove {}{}{}\n", io::counted(result.removed.size(), "item", "items"),
                        instance.is_weighted() ? weight : "", is_long ? "." : ":");
  }
  if (is_long) text += quality_lines(solution) + (result.removed.empty() ? "" : "To remove:\n");
  for (const Vertex v : result.removed) text += "  " + io::printable(instance.caption(v)) + "\n";
  if (!result.ranking.empty())
    text += "The rest then rank with no result contradicted, best first:\n";
  const std::size_t width = std::to_string(result.ranking.size()).size();
  for (std::size_t i = 0; i < result.ranking.size(); ++i) {
    text += fmt::format("  {:>{}}. {}\n", i + 1, width,
                        io::printable(instance.caption(result.ranking[i])));
  }
  return text + (is_long ? "" : quality_lines(solution)) + optima_lines(solution);
}

std::string solution_pace(const verify::Solution& solution) {
  std::string text;
  for (const Vertex v : solution.result.removed) text += fmt::format("{}\n", v + 1);
  return text;
}

Report check_report(const verify::CheckResult& result, unsigned decimal_places, bool as_json) {
  const auto& [fault, weight, bound, ties_broken] = result;
  if (fault) {
    const Json json = Json::object({{"valid", false}, {"reason", fault}});
    return {as_json ? json.line() : "REJECTED: " + io::printable(*fault) + "\n", Outcome::failed};
  }
  const std::string weight_text = to_decimal(weight, decimal_places);
  const std::string bound_text = to_decimal(bound, decimal_places);
  const std::optional<std::string> ratio = result.ratio();
  if (as_json) {
    return {Json::object({{"valid", true},
                          {"weight", Json::verbatim(weight_text)},
                          {"lower_bound", Json::verbatim(bound_text)},
                          {"ratio", ratio},
                          {"optimal", weight == bound},
                          {"ties", ties_broken ? "break" : "open"}})
                .line()};
  }
  const std::string text = fmt::format(
      "Valid{}: removing weight {} leaves no cycle, and any answer removes at least {}.\n",
      ties_broken ? ", with ties broken" : "", weight_text, bound_text);
  const char* opening = ties_broken ? "With ties broken, the" : "The";
  if (weight == bound) return {text + opening + " proved ratio is 1: the set is optimal.\n"};
  if (!ratio) return {text + "No ratio is proved.\n"};
  return {fmt::format("{}{} proved ratio is {} (at most {}).\n", text, opening, *ratio,
                      factor_text(weight, bound))};
}

}  // namespace tfvs::report
