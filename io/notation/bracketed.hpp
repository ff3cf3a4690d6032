#pragma once

// The digraphs that lists in brackets can stand for.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the text is matrices such as [[0, 1], [0, 0]], Sage's rows [0 1] or MATLAB's [0 1; 0 0].
/// A matrix that is JSON is left to the table reader.
bool has_bracketed_matrices(const Source& source);
void read_bracketed_matrices(const Source& source, const TakeInstance& take);

/// Whether the text is arcs in brackets, such as [(0, 1), (1, 2)] or {0 -> 1, 1 -> 2}.
bool has_bracketed_pairs(const Source& source);
void read_bracketed_pairs(const Source& source, const TakeInstance& take);

/// Whether the text is a dictionary of out-neighbours, such as {0: [1, 2], 1: [2]}.
bool is_dictionary_of_lists(const Source& source);
Instance read_dictionary_of_lists(const Source& source);

}  // namespace tfvs::io
