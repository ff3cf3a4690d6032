#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/text.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/witness.hpp"

namespace tfvs::report {
namespace {

std::string refutation_text(const Verdict& verdict) {
  const char* which = !verdict.is_smallest ? "counterexample"
                      : verdict.method == verify::Method::input
                          ? "counterexample, the smallest in the file,"
                          : "smallest counterexample";
  return fmt::format("Refuted. This {} was confirmed without {}:\n{}", which,
                     verdict.method == verify::Method::sat ? "SAT" : "the plan",
                     witness_text(*verdict.evidence.counterexample));
}

std::string searched_refutation_text(const Verdict& verdict) {
  const std::size_t order = verdict.counterexample_order;
  std::string text = fmt::format(
      "Refuted. This {}counterexample was found {}, and confirmed by the plain evaluator:\n{}",
      verdict.is_smallest ? "smallest " : "",
      way_of_finding(verdict.methods.at(order), verdict.found_under),
      witness_text(*verdict.evidence.counterexample));
  if (!verdict.extent.finished) {
    text +=
        fmt::format("There may be a smaller one, on {} or more. --max-order {} searches for it.\n",
                    vertices(verdict.extent.next_order), order - 1);
  }
  return text;
}

std::string searched_text(const Verdict& verdict) {
  const RunExtent& extent = verdict.extent;
  std::map<std::size_t, verify::SearchMethod> ruled_out = verdict.methods;
  std::string text;
  if (verdict.status == Status::refuted) {
    text = searched_refutation_text(verdict);
    ruled_out.erase(verdict.counterexample_order);
  } else if (verdict.status == Status::holds) {
    text = fmt::format("Holds up to {}.\n", vertices(extent.max_order));
  } else if (extent.finished) {
    return "Undecided. " + nothing_met(extent) + "\n";
  } else if (extent.next_order > extent.max_order) {
    text =
        "Undecided. There is no counterexample, but no tournament is known to meet the "
        "condition.\n";
  } else {
    text = fmt::format("Undecided. Order {} is open{}.\n", extent.next_order,
                       verdict.is_too_large ? ", and its formula is too large for SAT" : "");
  }
  return ruled_out.empty()
             ? text
             : text + "Orders without a counterexample: " + methods_text(ruled_out) + ".\n";
}

std::string conjecture_text(const Verdict& verdict) {
  if (verdict.was_searched) return searched_text(verdict);
  if (verdict.status == Status::refuted) return refutation_text(verdict);
  const RunExtent& extent = verdict.extent;
  const std::string covered = vertices(verdict.holds_up_to);
  if (!extent.finished) {
    if (verdict.holds_up_to == 0 && verdict.method != verify::Method::sat)
      return "Undecided. The search was stopped.\n";
    return fmt::format("Undecided. No counterexample has up to {}; {}.\n", covered,
                       verdict.is_too_large ? "beyond that the formula is too large"
                                            : "the search was stopped there");
  }
  if (verdict.method == verify::Method::sat) {
    return fmt::format(
        "Holds up to {}.{}\n", covered,
        verdict.every_order
            ? " A larger counterexample would contain one that small, so there is none."
            : "");
  }
  const std::optional<mpz_class> count = verdict.tournaments();
  const std::string all =
      (count ? io::with_commas(*count) + " " : "") + (count == 1 ? "tournament" : "tournaments");
  if (verdict.status == Status::undecided) return "Undecided. " + nothing_met(extent) + "\n";
  if (!extent.is_whole)
    return "Holds on the " + all + " of this shard alone. `tfvs merge` gives the verdict.\n";
  if (!extent.is_generated)
    return "Holds on the " + all + " of the input" + where_clause(extent) + ".\n";
  if (extent.symmetry) {
    return fmt::format("Holds on the {} of this symmetry, on {}{}.\n", all,
                       extent.min_order < extent.max_order ? "up to " : "",
                       vertices(extent.max_order));
  }
  if (verdict.every_order)
    return "Holds for every order, on " + all + ".\n" + extinction(extent) + "\n";
  return fmt::format("Holds up to {}, on {}.\n", covered, all);
}

std::uint64_t sat_instances(const Verdict& verdict) {
  if (!verdict.was_searched)
    return verdict.method == verify::Method::sat ? verdict.evidence.checked : 0;
  return static_cast<std::uint64_t>(std::ranges::count_if(
      verdict.methods, [](const auto& one) { return one.second == verify::SearchMethod::sat; }));
}

Json conjecture_json(const Verdict& verdict) {
  const verify::Evidence& evidence = verdict.evidence;
  return object_with_symmetry({{"status", name_of(verdict.status)},
                               {"counterexample", witness_json(evidence.counterexample)},
                               {"holds_up_to", verdict.holds_up_to},
                               {"every_order", verdict.every_order},
                               {"tournaments", verdict.tournaments()},
                               {"complete", verdict.extent.is_complete()},
                               {"sat_instances", sat_instances(verdict)},
                               {"method", name_of(verdict.method)},
                               {"smallest", verdict.is_smallest},
                               {"methods", methods_json(verdict.methods)},
                               {"versions", versions_json()}},
                              verdict.extent);
}

}  // namespace

Report conjecture_report(const Verdict& verdict, const ReportOptions& options) {
  const std::string remark =
      verdict.extent.symmetry ? restriction(verdict.extent.symmetry) + "\n" : "";
  return {options.json ? conjecture_json(verdict).line() : conjecture_text(verdict) + remark,
          outcome_of(verdict.status)};
}

}  // namespace tfvs::report
