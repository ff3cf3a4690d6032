#pragma once

// These functions read and write nauty's formats that put a digraph on one line. The parsers throw
// InputError with a message that gives the cause, but no file or line number.

#include <optional>
#include <string>
#include <string_view>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/small_tournament.hpp"

namespace tfvs::io {

/// Parses a line of digraph6, with or without the header ">>digraph6<<".
Digraph parse_digraph6(std::string_view line, bool allow_short_cycles = false);

/// Parses a line of digraph6 quickly, if the line holds a member of the class `kind` with at most
/// 62 vertices and has no ">>digraph6<<" header. Returns nothing for any other line.
std::optional<SmallDigraph> parse_small_digraph6(std::string_view line, DigraphClass kind);

/// A line of input may hold a digraph in nauty's digraph6 format, followed by further columns.
/// Returns the line without those columns, so that "&BP_ 1" becomes "&BP_". Any other line is
/// returned unchanged.
std::string_view without_values(std::string_view line);

/// Returns whether `line` is digraph6 without the leading `&`, as Sage writes it. Some ordinary
/// words pass this test too.
bool is_unmarked_digraph6(std::string_view line);

/// Recognises the formats that resemble digraph6: Sage's digraph6 without `&`, the old digraph6
/// that begins with `+`, graph6 and sparse6. Returns an error message that names the format of
/// `line`, or nothing if `line` is in none of these formats.
std::optional<std::string> other_nauty_format(std::string_view line);

/// Parses a tournament in the default format of nauty's gentourng. The line has one bit for each of
/// the pairs (0,1), (0,2), ..., (1,2), ..., and the bit is 1 if the lower-numbered vertex wins.
Digraph parse_upper(std::string_view line);

/// Returns `graph`, a Digraph or a SmallDigraph, as a line of digraph6 without a line end.
template <class Graph>
std::string to_digraph6(const Graph& graph) {
  const std::size_t n = graph.order();
  std::string line = "&";
  const auto put = [&](std::size_t six_bits) { line += static_cast<char>(63 + (six_bits & 63U)); };
  if (n > 62) {
    put(63);
    put(n >> 12U);
    put(n >> 6U);
  }
  put(n);
  std::size_t bits = 0;
  std::size_t count = 0;
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = 0; v < n; ++v) {
      bits = 2 * bits + static_cast<std::size_t>(graph.has_arc(u, v));
      if (++count < 6) continue;
      put(bits);
      count = 0;
    }
  }
  if (count > 0) put(bits << (6 - count));
  return line;
}

/// Throws InputError unless to_upper() can write every member of the class `kind`.
void require_upper_triangle_suffices(DigraphClass kind);

/// Returns `graph`, which must be a tournament, in the format that parse_upper() reads.
template <class Graph>
requires(!std::same_as<Graph, SmallDigraph>) std::string to_upper(const Graph& graph) {
  std::string line;
  for (Vertex u = 0; u < graph.order(); ++u) {
    for (Vertex v = u + 1; v < graph.order(); ++v) line += graph.has_arc(u, v) ? '1' : '0';
  }
  return line;
}

}  // namespace tfvs::io
