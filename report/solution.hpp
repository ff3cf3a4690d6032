#pragma once

// What solve and check print.

#include <string>

#include "tfvs/report/report.hpp"
#include "tfvs/verify/answers/checking.hpp"
#include "tfvs/verify/answers/solving.hpp"

namespace tfvs::report {

std::string solution_json(const verify::Solution& solution);
std::string solution_text(const verify::Solution& solution);
/// One vertex on each line, by its place in the input from 1.
std::string solution_pace(const verify::Solution& solution);

/// One line, with the names as a row of CSV or as JSON.
std::string set_line(const VertexSet& removed, const Instance& instance, bool as_json);

Report check_report(const verify::CheckResult& result, unsigned decimal_places, bool as_json);

/// A sentence on the pairs that a majority settled. Empty if there are none.
std::string opposite_pairs_text(const Instance& instance);

}  // namespace tfvs::report
