#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_pajek(const Source& source);

/// Reads each network of a Pajek file, and passes the network to `take`. A network is a section
/// *Vertices followed by *Arcs, *Arcslist or *Matrix. A project file may hold several networks.
void read_pajek(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
