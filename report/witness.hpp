#pragma once

#include <optional>
#include <string>

#include "tfvs/report/json.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::report {

/// The witness as a JSON object, or null if there is none. If the witness has no values of
/// subexpressions, the key "values" is left out, unless `always_has_values` is true.
Json witness_json(const std::optional<verify::Witness>& witness, bool always_has_values = false);

/// The witness as indented lines: its digraph6, its root or its weights, and what it shows.
std::string witness_text(const verify::Witness& witness);

/// An SVG picture of a witness that is a tournament. The picture marks the witness's root, and the
/// vertices and sets that are among the values of its subexpressions.
std::string witness_picture(const verify::Witness& witness);

/// The versions of tfvs, nauty and CaDiCaL as a JSON object.
Json versions_json();

}  // namespace tfvs::report
