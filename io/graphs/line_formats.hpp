#pragma once

// These functions recognise the files that have one digraph on each line, and the headings that
// nauty's showg prints.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_digraph6(const Source& source);

/// Returns whether the file's first lines are all in formats that resemble digraph6: Sage's
/// digraph6 without `&`, the old digraph6 with `+`, graph6 or sparse6. The digraph6 parser then
/// tells the user which format the file has.
bool is_other_nauty_format(const Source& source);

/// Returns whether each line is a tournament, written as the bits of the upper triangle of its
/// adjacency matrix, perhaps after a line number. Throws InputError if the lines could also be the
/// rows of one matrix.
bool has_upper_triangles(const Source& source);

/// Returns whether `head`, the first bytes of a long file, has a tournament on each line, written
/// as the bits of the upper triangle of its adjacency matrix.
bool begins_many_upper_triangles(std::string_view head);

/// Removes the serial number from the front of a line of bits, so that "7: 101" becomes "101". A
/// line without such a number is returned unchanged.
std::string_view without_line_number(std::string_view line);

/// Returns the number of vertices that a heading from nauty's showg states, such as 3 for the line
/// "Graph 1, order 3." Returns nothing for any other line.
std::optional<std::uint64_t> order_in_showg_heading(std::string_view line);

}  // namespace tfvs::io
