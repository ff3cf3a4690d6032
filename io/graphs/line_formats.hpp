#pragma once

// How to know the files that have one digraph on each line, and the headings of nauty's showg.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_digraph6(const Source& source);

/// Whether each line is Sage's digraph6, the old dialect or graph6. The parser then says which.
bool is_other_nauty_format(const Source& source);

/// Whether the text is lines of bits, each perhaps after its number. Throws InputError if the lines
/// could also be the rows of one matrix.
bool has_upper_triangles(const Source& source);

/// Whether the first bytes of a long file are upper triangles, one on each line.
bool begins_many_upper_triangles(std::string_view head);

/// The bits of a line that has them alone, or after the line's number.
std::string_view without_line_number(std::string_view line);

/// The 3 of "Graph 1, order 3."
std::optional<std::uint64_t> order_in_showg_heading(std::string_view line);

}  // namespace tfvs::io
