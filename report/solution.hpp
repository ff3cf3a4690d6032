#pragma once

// Formats the output of `tfvs solve` and `tfvs check`.

#include <string>

#include "tfvs/report/report.hpp"
#include "tfvs/verify/answers/checking.hpp"
#include "tfvs/verify/answers/solving.hpp"

namespace tfvs::report {

std::string solution_json(const verify::Solution& solution);
std::string solution_text(const verify::Solution& solution);
/// Formats the removed vertices as a PACE 2022 answer: one on each line, numbered from 1 in the
/// order of the input.
std::string solution_pace(const verify::Solution& solution);

/// Formats the set `removed` as one line: the names of its vertices as a row of CSV, or a JSON
/// object with the names and their total weight.
std::string set_line(const VertexSet& removed, const Instance& instance, bool as_json);

Report check_report(const verify::CheckResult& result, unsigned decimal_places, bool as_json);

/// The input may have results both ways for a pair of vertices, in which case the majority can
/// decide the arc. Returns a sentence that tells the user how many pairs were decided so, or "" if
/// none were.
std::string opposite_pairs_text(const Instance& instance);

}  // namespace tfvs::report
