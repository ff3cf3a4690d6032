#pragma once

#include <optional>
#include <string>

#include "tfvs/report/json.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs {

Json witness_json(const std::optional<Witness>& witness);

/// Indented lines: the tournament, its root and layers or its weights, and the reason.
std::string witness_text(const Witness& witness);

Json versions_json();

}  // namespace tfvs
