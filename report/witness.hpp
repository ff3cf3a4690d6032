#pragma once

#include <optional>
#include <string>

#include "tfvs/report/json.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::report {

Json witness_json(const std::optional<verify::Witness>& witness);

/// Indented lines: the tournament, its root and layers or its weights, and the reason.
std::string witness_text(const verify::Witness& witness);

Json versions_json();

}  // namespace tfvs::report
