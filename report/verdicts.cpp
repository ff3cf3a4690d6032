#include "tfvs/report/verdicts.hpp"

#include <algorithm>

#include "tfvs/report/witness.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"

namespace tfvs {

Json check_result_json(const CheckResult& confirmed, unsigned decimal_places) {
  if (confirmed.fault) return Json::object({{"valid", false}, {"reason", confirmed.fault}});
  return Json::object({{"valid", true},
                       {"weight", Json::decimal(to_decimal(confirmed.weight, decimal_places))},
                       {"lower_bound", Json::decimal(to_decimal(confirmed.bound, decimal_places))},
                       {"ratio", confirmed.ratio()},
                       {"optimal", confirmed.weight == confirmed.bound},
                       {"ties", confirmed.ties_broken ? "break" : "open"}});
}

Json outcome_json(const Outcome& outcome) {
  return Json::object({{"status", name_of(outcome.status)},
                       {"counterexample", witness_json(outcome.counterexample)},
                       {"holds_up_to", outcome.holds_up_to},
                       {"every_order", outcome.every_order},
                       {"tournaments", outcome.tournaments},
                       {"complete", outcome.extent.finished && outcome.extent.is_whole},
                       {"sat_instances", 0},
                       {"versions", versions_json()}});
}

bool is_complete(const Distribution& one, const RunExtent& extent) {
  return one.finished && extent.is_whole;
}

std::vector<const Distribution*> by_order(const Survey& survey) {
  std::vector<const Distribution*> all;
  for (const auto& of_expression : survey.distributions) {
    for (const Distribution& one : of_expression) all.push_back(&one);
  }
  std::ranges::stable_sort(all, {}, &Distribution::order);
  return all;
}

Json distribution_json(const Distribution& one, const RunExtent& extent) {
  std::vector<Json::Member> counts;
  counts.reserve(one.entries.size());
  for (const auto& entry : one.entries) counts.push_back({entry.value, entry.count});
  const bool none = one.entries.empty();
  return Json::object({{"order", one.order},
                       {"expression", one.expression},
                       {"tournaments", one.tournaments},
                       {"counts", Json::object(counts)},
                       {"min", none ? Json() : one.entries.front().value},
                       {"max", none ? Json() : one.entries.back().value},
                       {"min_witness", none ? Json() : one.entries.front().digraph6},
                       {"max_witness", none ? Json() : one.entries.back().digraph6},
                       {"complete", is_complete(one, extent)},
                       {"dies_out_at", extent.dies_at}});
}

bool has_passed(const RunState& certification) {
  const Evidence& evidence = certification.tally.rows.at(0);
  return !evidence.counterexample && certification.finished() && evidence.checked > 0;
}

Json certification_json(const RunState& state, const Replay& replay) {
  const Evidence& evidence = state.tally.rows.at(0);
  const auto setting = [&](const std::string& key) {
    return state.settings.contains(key) ? state.settings.at(key) : "";
  };
  const auto text_or_null = [](const std::string& text) { return text.empty() ? Json() : text; };
  return Json::object(
      {{"passed", has_passed(state)},
       {"complete", state.finished() && state.shard.count == 1},
       {"solver", setting("algorithm") + setting("solver")},
       {"ratio", setting("ratio")},
       {"tournaments", evidence.tournaments},
       {"instances", evidence.checked},
       {"worst_ratio", evidence.worst_ratio.get_str()},
       {"worst_instance", witness_json(evidence.worst)},
       {"counterexample", witness_json(evidence.counterexample)},
       {"failure",
        text_or_null(evidence.counterexample ? failure_kind(evidence.counterexample->reason) : "")},
       {"shrunk", replay.is_minimal.value_or(false)},
       {"saved", text_or_null(replay.file)},
       {"replay", text_or_null(replay.command)},
       {"versions", versions_json()}});
}

}  // namespace tfvs
