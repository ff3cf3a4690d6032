#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/search/assertion.hpp"

namespace tfvs::report {
namespace {

// The orders that have no counterexample or no better witness, each with the method that showed it.
std::map<std::size_t, verify::SearchMethod> settled_orders(const RunState& state, std::size_t row) {
  std::map<std::size_t, verify::SearchMethod> methods;
  if (state.description.kind == RunKind::find) {
    for (const auto& [order, record] : find_result_of(state).record.orders) {
      if (record.ruled_out_by) methods[order] = *record.ruled_out_by;
    }
    return methods;
  }
  const Verdict verdict = assertion_verdict(state, row);
  methods = verdict.methods;
  if (const auto& found = verdict.evidence.counterexample)
    methods.erase(io::parse_digraph6(found->digraph6).order());
  return methods;
}

}  // namespace

std::vector<ProofNote> proof_notes(const RunState& state, const std::string& folder) {
  const RunKind kind = state.description.kind;
  std::vector<ProofNote> notes;
  for (std::size_t row = 0; row < state.tally.size(); ++row) {
    std::vector<std::size_t> kept;
    std::vector<std::size_t> missing;
    for (const auto& [order, method] : settled_orders(state, row)) {
      // A file for an order that was enumerated is left over from another run.
      const bool is_kept = method == verify::SearchMethod::sat &&
                           verify::has_proof_of(folder, proof_prefix_of(kind, row), order);
      (is_kept ? kept : missing).push_back(order);
    }
    const std::string of_claim =
        kind == RunKind::verify_claims ? " for " + state.description.rows[row].claim.name : "";
    const std::string orders = fmt::format("Orders with a proof file in {}{}: {}.", folder,
                                           of_claim, kept.empty() ? "none" : orders_text(kept));
    notes.push_back(
        {missing.empty() ? orders : orders + " Orders without one: " + orders_text(missing) + ".",
         !missing.empty()});
  }
  if (std::ranges::any_of(notes, &ProofNote::is_about_missing_files)) {
    notes.push_back(
        {"Only an order that SAT rules out in this run leaves a proof file. --method sat "
         "gives every order to SAT, and --explain says whether SAT takes the statement.",
         true});
  }
  return notes;
}

}  // namespace tfvs::report
