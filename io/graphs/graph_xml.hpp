#pragma once

// The two formats of XML for graphs: GraphML, and Gephi's GEXF.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_graphml(const Source& source);

/// The nodes of a nested graph belong to the graph around it.
void read_graphml(const Source& source, const TakeInstance& take);

bool is_gexf(const Source& source);

Instance read_gexf(const Source& source);

}  // namespace tfvs::io
