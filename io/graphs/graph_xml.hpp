#pragma once

// These functions read two XML formats for graphs: GraphML, and Gephi's GEXF.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_graphml(const Source& source);

/// Reads each top-level graph of a GraphML file, and passes the graph to `take`. The nodes of a
/// nested graph become vertices of the graph around it.
void read_graphml(const Source& source, const TakeInstance& take);

bool is_gexf(const Source& source);

Instance read_gexf(const Source& source);

}  // namespace tfvs::io
