#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_gml(const Source& source);

/// A node's name is its `label`, or else its `name`, or else its `id`.
void read_gml(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
