#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/text.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/witness.hpp"

namespace tfvs::report {
namespace {

std::string refutation_text(const Verdict& verdict, const verify::Finding& found) {
  const bool is_of_file = verdict.method == verify::Method::input;
  const char* which = !verdict.is_smallest ? "a counterexample"
                      : is_of_file         ? "a smallest counterexample in the file"
                                           : "a smallest counterexample";
  const std::string how =
      verdict.is_by_search ? ", found " + way_of_finding(found.method, found.symmetry) : "";
  std::string text =
      fmt::format("Refuted. Here is {}{}:\n{}", which, how, witness_text(found.witness));
  if (!verdict.is_by_search || verdict.extent.finished) return text;
  return text +
         fmt::format("There may be a smaller one, on {} or more. --max-order {} searches for it.\n",
                     vertices(verdict.extent.next_order), found.order - 1);
}

std::string why_undecided(const Verdict& verdict) {
  const RunExtent& extent = verdict.extent;
  if (extent.finished) return nothing_met(extent);
  if (verdict.is_by_search && extent.next_order > extent.max_order) {
    return extent.is_whole ? "There is no counterexample, but no " + member_noun(extent.kind) +
                                 " is known to meet the condition."
                           : "This shard has no counterexample. `tfvs merge` gives the verdict.";
  }
  if (verdict.is_by_search) {
    std::string text = fmt::format("Order {} is open.", extent.next_order);
    for (const verify::SearchMethod method : verdict.too_large_for)
      text += " " + too_large_remark(method, extent.next_order);
    return text;
  }
  if (verdict.holds_up_to == 0 && verdict.method != verify::Method::sat)
    return "The search was stopped.";
  return fmt::format("No counterexample has up to {}; {}.", vertices(verdict.holds_up_to),
                     !verdict.too_large_for.empty() ? "beyond that the formula is too large"
                                                    : "the search was stopped there");
}

// The words after "Holds".
std::string where_it_holds(const Verdict& verdict) {
  const RunExtent& extent = verdict.extent;
  const std::optional<mpz_class>& count = verdict.tournaments;
  const std::string all = (count ? io::with_commas(*count) + " " : "") + member_noun(extent.kind) +
                          (count == 1 ? "" : "s");
  if (!extent.is_whole)
    return "on the " + all + " of this shard alone. `tfvs merge` gives the verdict.";
  if (verdict.is_by_search) return "up to " + vertices(extent.max_order) + ".";
  const std::string up_to = "up to " + vertices(verdict.holds_up_to);
  if (verdict.method == verify::Method::sat) {
    return up_to +
           (verdict.every_order
                ? ". A larger counterexample would contain one that small, so there is none."
                : ".");
  }
  if (!extent.is_generated) return "on the " + all + " of the input" + where_clause(extent) + ".";
  if (extent.symmetry) {
    return fmt::format("on the {} of this symmetry, on {}{}.", all,
                       extent.min_order < extent.max_order ? "up to " : "",
                       vertices(extent.max_order));
  }
  if (verdict.every_order) return "for every order, on " + all + ".\n" + extinction(extent);
  return up_to + ", on " + all + ".";
}

std::string conjecture_text(const Verdict& verdict) {
  std::string text = verdict.found ? refutation_text(verdict, *verdict.found)
                     : verdict.status == Status::holds
                         ? "Holds " + where_it_holds(verdict) + "\n"
                         : "Undecided. " + why_undecided(verdict) + "\n";
  const bool is_about_nothing = verdict.status == Status::undecided && verdict.extent.finished;
  if (verdict.is_by_search && !verdict.ruled_out.empty() && !is_about_nothing)
    text += "Orders without a counterexample: " + methods_text(verdict.ruled_out) + ".\n";
  if (verdict.is_by_search || verdict.status != Status::holds)
    text += class_line(verdict.extent.kind);
  return verdict.extent.symmetry ? text + restriction(verdict.extent.symmetry) + "\n" : text;
}

Json sat_instances(const Verdict& verdict) {
  if (!verdict.is_by_search && verdict.method == verify::Method::sat) return verdict.checked;
  return std::ranges::count(verdict.settled(), verify::SearchMethod::sat,
                            &verify::MethodsByOrder::value_type::second);
}

Json conjecture_json(const Verdict& verdict) {
  return object_with_scope({{"status", name_of(verdict.status)},
                            {"counterexample", witness_json(verdict.counterexample())},
                            {"holds_up_to", verdict.holds_up_to},
                            {"every_order", verdict.every_order},
                            {"tournaments", verdict.tournaments},
                            {"complete", verdict.extent.is_complete()},
                            {"sat_instances", sat_instances(verdict)},
                            {"method", name_of(verdict.method)},
                            {"smallest", verdict.is_smallest},
                            {"methods", methods_json(verdict.settled())},
                            {"versions", versions_json()}},
                           verdict.extent);
}

}  // namespace

Report conjecture_report(const Verdict& verdict, const ReportOptions& options) {
  Report report{options.json ? conjecture_json(verdict).line() : conjecture_text(verdict),
                outcome_of(verdict.status)};
  if (verdict.found) report.picture = std::bind_front(witness_picture, verdict.found->witness);
  return report;
}

}  // namespace tfvs::report
