#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether the text begins with the three comment lines that networkx writes at the top of
/// a file of adjacency lists.
bool is_networkx_adjacency(const Source& source);

/// Returns whether the lines are adjacency lists with colons, such as `ash: elm fir`, which says
/// that ash beats elm and fir.
bool has_adjacency_lists(const Source& source);

/// Returns whether the lines could be adjacency lists without colons, such as `ash elm fir`. Each
/// name must begin exactly one line, and no line may repeat a name. Such lines may also be a table.
bool could_be_lists_without_colons(const Source& source);

/// Reads adjacency lists, and passes each digraph to `take`. Each line has a vertex, an optional
/// colon, and the vertices that the first vertex beats. The function also reads networkx's
/// multiline adjacency lists, and the output of nauty's showg, which may hold several graphs.
void read_adjacency_lists(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
