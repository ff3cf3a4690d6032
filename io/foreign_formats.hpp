#pragma once

// These functions recognise text formats that tfvs does not read, so that a file in such a format
// is refused and is not mistaken for a table of results.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_pgn(const Source& source);
bool is_dimacs(const Source& source);
bool is_ucinet(const Source& source);
bool is_leda(const Source& source);
bool is_lgl(const Source& source);
bool is_gdf(const Source& source);
bool is_vna(const Source& source);
bool is_tulip(const Source& source);
bool is_tsplib(const Source& source);
bool is_arff(const Source& source);
bool is_xml(const Source& source);
bool is_showg_edge_list(const Source& source);

}  // namespace tfvs::io
