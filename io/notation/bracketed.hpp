#pragma once

// These functions read digraphs that are written as lists in brackets: matrices, lists of arcs, and
// dictionaries of out-neighbours.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether the text is matrices in brackets, such as [[0, 1], [0, 0]], Sage's rows [0 1] or
/// MATLAB's [0 1; 0 0]. Returns false for a matrix that is valid JSON, which is read as a table.
bool has_bracketed_matrices(const Source& source);
void read_bracketed_matrices(const Source& source, const TakeInstance& take);

/// Returns whether the text is arcs in brackets, such as [(0, 1), (1, 2)] or {0 -> 1, 1 -> 2}.
bool has_bracketed_pairs(const Source& source);
void read_bracketed_pairs(const Source& source, const TakeInstance& take);

/// Returns whether the text is a dictionary that maps each vertex to its out-neighbours, such as
/// {0: [1, 2], 1: [2]}.
bool is_dictionary_of_lists(const Source& source);
Instance read_dictionary_of_lists(const Source& source);

}  // namespace tfvs::io
