#pragma once

// What a test of a solver has covered and what it has not, for the report of `tfvs certify`.

#include "tfvs/report/json.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::report {

/// Returns the end of the sentence "It passed on N instances", which says where they came from.
std::string sources_in_words(const verify::RunState& state);

/// Returns whole lines on the ratios of the solver's answers, and on the worst instance.
std::string ratios_in_words(const verify::RunState& state);

/// Returns whole lines on the limits of a pass: where the solver was too slow, which answer could
/// not be judged, how often it had to be restarted, and what was not tried.
std::string limits_in_words(const verify::RunState& state);

/// Returns the same facts as keys of a JSON object.
std::vector<Json::Member> coverage_json(const verify::RunState& state);

}  // namespace tfvs::report
