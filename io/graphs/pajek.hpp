#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_pajek(const Source& source);

/// Takes *Vertices with *Arcs, *Arcslist or *Matrix. A project file may hold several networks.
void read_pajek(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
