#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_gml(const Source& source);

/// Reads each graph of a GML file, and passes the graph to `take`. A vertex is named by its node's
/// `label`, or else its `name`, or else its `id`. If that would repeat a name, the IDs are used.
void read_gml(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
