// Standard output gets the witness alone, so that it can be piped. What else there is to say about
// it goes into the notes.

#include <fmt/format.h>

#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/witness.hpp"

namespace tfvs::report {
namespace {

using verify::FindResult;
using verify::FindStatus;

// With an objective, the witness's own order counts as ruled out once nothing better exists.
std::map<std::size_t, verify::SearchMethod> orders_without_witness(const FindResult& result) {
  std::map<std::size_t, verify::SearchMethod> methods;
  for (const auto& [order, record] : result.record.orders) {
    if (record.ruled_out_by && !(result.record.best && result.record.best->order == order))
      methods[order] = *record.ruled_out_by;
  }
  return methods;
}

std::vector<std::string> found_notes(const FindResult& result, const verify::Finding& best) {
  std::vector<std::string> notes{
      fmt::format("Found on {}, {}, and confirmed by the plain evaluator.", vertices(best.order),
                  way_of_finding(best.method, best.symmetry))};
  for (const auto& [part, value] : best.witness.values)
    notes.push_back(fmt::format("{} is {}", part, value));
  if (!best.value) return notes;
  notes.push_back(result.is_optimal
                      ? fmt::format("The value {} is optimal, {}.", best.value->text(),
                                    way_of_finding(result.method.value_or(best.method), {}))
                      : fmt::format("The best value found is {}. A {} one may exist.",
                                    best.value->text(),
                                    result.asked.maximize ? "greater" : "smaller"));
  if (result.misses_target)
    notes.push_back("The target " + result.asked.target.value_or("") + " was not reached.");
  return notes;
}

std::string text_without_witness(const FindResult& result) {
  const auto ruled_out = orders_without_witness(result);
  std::string text = result.status == FindStatus::none
                         ? "None.\n"
                         : "Undecided. Open orders: " + orders_text(result.open_orders) + ".\n";
  if (!ruled_out.empty()) text += "Orders without a witness: " + methods_text(ruled_out) + ".\n";
  for (const auto& [order, record] : result.record.orders) {
    if (record.ruled_out_by) continue;
    if (record.is_formula_too_large)
      text += fmt::format("On {}, the formula is too large for SAT.\n", vertices(order));
    if (record.types_ruled_out.empty()) continue;
    text += fmt::format("On {}, {} of the {} cycle types of an automorphism are ruled out.\n",
                        vertices(order), record.types_ruled_out.size(),
                        enumerate::all_cycle_types(order).size());
  }
  return result.symmetry ? text + restriction(result.symmetry) + "\n" : text;
}

Json find_json(const FindResult& result) {
  const std::optional<verify::Finding>& best = result.record.best;
  std::vector<Json::Member> types;
  for (const auto& [order, record] : result.record.orders) {
    if (!record.ruled_out_by && !record.types_ruled_out.empty() &&
        !(best && best->order == order && !best->value))
      types.push_back({std::to_string(order), Json::list(record.types_ruled_out)});
  }
  const bool speaks_of_witness =
      best && !result.symmetry && result.method == verify::SearchMethod::symmetric;
  return Json::object(
      {{"status", name_of(result.status)},
       {"witness", best ? witness_json(best->witness, true) : Json()},
       {"method", result.method ? name_of(*result.method) : Json()},
       {"symmetry", speaks_of_witness ? best->symmetry : result.symmetry},
       {"value", best && best->value ? best->value->text() : Json()},
       {"optimal", result.asked.maximize || result.asked.minimize ? result.is_optimal : Json()},
       {"ruled_out", methods_json(orders_without_witness(result))},
       {"open", Json::list(result.open_orders)},
       {"cycle_types_ruled_out", Json::object(types)},
       {"versions", versions_json()}});
}

}  // namespace

Report find_report(const FindResult& result, const ReportOptions& options) {
  Report report{.outcome = result.status == FindStatus::found  ? Outcome::done
                           : result.status == FindStatus::none ? Outcome::failed
                                                               : Outcome::undecided};
  if (options.json) {
    report.text = find_json(result).line();
  } else if (const auto& best = result.record.best) {
    report.text = best->witness.digraph6 + "\n";
    report.notes = found_notes(result, *best);
    if (const auto ruled_out = orders_without_witness(result); !ruled_out.empty())
      report.notes.push_back("Orders without a witness: " + methods_text(ruled_out) + ".");
    if (result.symmetry) report.notes.push_back(restriction(result.symmetry));
  } else {
    report.text = text_without_witness(result);
  }
  return report;
}

}  // namespace tfvs::report
