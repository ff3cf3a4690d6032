#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_matrix_market(const Source& source);

/// Reads a Matrix Market file as a digraph. A positive entry in row u and column v is an arc from u
/// to v.
Instance read_matrix_market(const Source& source);

}  // namespace tfvs::io
