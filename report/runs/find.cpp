// Standard output gets the witness alone, so that it can be piped. What else there is to say about
// it goes into the notes.

#include <fmt/format.h>

#include "tfvs/enumerate/cycle_types.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/witness.hpp"

namespace tfvs::report {
namespace {

// What the report needs beside the verdict.
struct FindResult : Verdict {
  explicit FindResult(const RunState& state)
      : Verdict(verdict_of(state)),
        asked(state.description.rows.at(0).search.value()),
        records(state.census().orders) {
    // With an objective, the witness's own order is ruled out once nothing better exists.
    if (found && ruled_out.contains(found->order))
      optimal_by = ruled_out.extract(found->order).mapped();
    for (std::size_t order = asked.min_order; order <= asked.max_order; ++order) {
      if (state.has_order(order) && !settled().contains(order)) open_orders.push_back(order);
    }
  }

  verify::SearchDescription asked;
  const std::map<std::size_t, verify::OrderRecord>& records;
  std::optional<verify::SearchMethod> optimal_by;
  std::vector<std::size_t> open_orders;
};

std::vector<std::string> found_notes(const FindResult& result, const verify::Finding& best) {
  std::vector<std::string> notes{fmt::format("Found on {}, {}.", vertices(best.order),
                                             way_of_finding(best.method, best.symmetry))};
  for (const auto& [part, value] : best.witness.values)
    notes.push_back(fmt::format("{} is {}", part, value));
  if (!best.value) return notes;
  notes.push_back(result.optimal_by
                      ? fmt::format("The value {} is optimal, {}.", best.value->text(),
                                    way_of_finding(*result.optimal_by, {}))
                      : fmt::format("The best value found is {}. A {} one may exist.",
                                    best.value->text(),
                                    result.asked.maximize ? "greater" : "smaller"));
  if (result.asked.target && !result.asked.is_on_target(*best.value))
    notes.push_back("The target " + *result.asked.target + " was not reached.");
  return notes;
}

std::string text_without_witness(const FindResult& result) {
  std::string text = result.status == Status::holds
                         ? "None.\n"
                         : "Undecided. Open orders: " + orders_text(result.open_orders) + ".\n";
  if (!result.ruled_out.empty())
    text += "Orders without a witness: " + methods_text(result.ruled_out) + ".\n";
  for (const auto& [order, record] : result.records) {
    if (record.ruled_out_by) continue;
    for (const verify::SearchMethod method : record.too_large_for())
      text += too_large_remark(method, order) + "\n";
    if (record.types_ruled_out.empty()) continue;
    text += fmt::format("On {}, {} of the {} cycle types of an automorphism are ruled out.\n",
                        vertices(order), record.types_ruled_out.size(),
                        enumerate::all_cycle_types(order).size());
  }
  text += class_line(result.extent.kind);
  return result.extent.symmetry ? text + restriction(result.extent.symmetry) + "\n" : text;
}

// The method that proved the optimum, or gave the witness, or ruled out the last order.
std::optional<verify::SearchMethod> deciding_method(const FindResult& result) {
  if (result.found) return result.optimal_by.value_or(result.found->method);
  if (result.status != Status::holds || result.ruled_out.empty()) return std::nullopt;
  return result.ruled_out.rbegin()->second;
}

Json find_json(const FindResult& result) {
  const std::optional<verify::Finding>& best = result.found;
  std::vector<Json::Member> types;
  for (const auto& [order, record] : result.records) {
    if (!record.ruled_out_by && !record.types_ruled_out.empty() &&
        !(best && best->order == order && !best->value))
      types.push_back({std::to_string(order), Json::list(record.types_ruled_out)});
  }
  const std::optional<verify::SearchMethod> method = deciding_method(result);
  const bool speaks_of_witness =
      best && !result.extent.symmetry && method == verify::SearchMethod::symmetric;
  const bool has_objective = result.asked.maximize || result.asked.minimize;
  return Json::object(
      with_class({{"status", best                             ? "found"
                             : result.status == Status::holds ? "none"
                                                              : "undecided"},
                  {"witness", witness_json(result.counterexample(), true)},
                  {"method", method ? name_of(*method) : Json()},
                  {"symmetry", speaks_of_witness ? best->symmetry : result.extent.symmetry},
                  {"value", best && best->value ? best->value->text() : Json()},
                  {"optimal", has_objective ? result.optimal_by.has_value() : Json()},
                  {"ruled_out", methods_json(result.ruled_out)},
                  {"open", Json::list(result.open_orders)},
                  {"cycle_types_ruled_out", Json::object(types)},
                  {"versions", versions_json()}},
                 result.extent.kind));
}

}  // namespace

Report find_report(const RunState& state, const ReportOptions& options) {
  const FindResult result(state);
  Report report{.outcome = result.found                     ? Outcome::done
                           : result.status == Status::holds ? Outcome::failed
                                                            : Outcome::undecided};
  if (result.found) report.picture = std::bind_front(witness_picture, result.found->witness);
  if (options.json) {
    report.text = find_json(result).line();
  } else if (result.found) {
    report.text = result.found->witness.digraph6 + "\n";
    report.notes = found_notes(result, *result.found);
    if (!result.ruled_out.empty())
      report.notes.push_back("Orders without a witness: " + methods_text(result.ruled_out) + ".");
    if (result.extent.symmetry) report.notes.push_back(restriction(result.extent.symmetry));
  } else {
    report.text = text_without_witness(result);
  }
  return report;
}

}  // namespace tfvs::report
