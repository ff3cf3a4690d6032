#pragma once

// How to know the text formats that tfvs does not read, so that none is taken for a table.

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
