#pragma once

#include <optional>
#include <string>

#include "tfvs/report/json.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::report {

/// Returns `witness`, an example digraph, as a JSON object, or null if there is none. If
/// Witness::values is empty, the key "values" is written only if `always_has_values` is true.
Json witness_json(const std::optional<verify::Witness>& witness, bool always_has_values = false);

/// Returns `witness`, an example digraph, as indented lines for the user. They give its digraph6,
/// its number of vertices, any root vertex or weights, and why it is an example.
std::string witness_text(const verify::Witness& witness);

/// Returns an SVG picture of `witness`, an example digraph without loops. The picture highlights
/// its root vertex, if it has one, and the vertices and vertex sets in Witness::values.
std::string witness_picture(const verify::Witness& witness);

/// The versions of tfvs, nauty and CaDiCaL as a JSON object.
Json versions_json();

}  // namespace tfvs::report
