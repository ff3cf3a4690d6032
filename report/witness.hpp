#pragma once

#include <optional>
#include <string>

#include "tfvs/report/json.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::report {

/// The key "values" is left out where there are none, unless `always_has_values`.
Json witness_json(const std::optional<verify::Witness>& witness, bool always_has_values = false);

/// Indented lines: the tournament, its root and layers or its weights, and the reason.
std::string witness_text(const verify::Witness& witness);

Json versions_json();

}  // namespace tfvs::report
