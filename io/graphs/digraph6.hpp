#pragma once

// nauty's one-line formats. The parsers throw InputError with the cause alone.

#include <optional>
#include <string>
#include <string_view>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/small_tournament.hpp"

namespace tfvs::io {

/// Parses a line of digraph6, with or without the header ">>digraph6<<".
Digraph parse_digraph6(std::string_view line, bool allow_short_cycles = false);

/// A quick parser for a line without a header that holds a small tournament. Empty for other lines.
std::optional<SmallTournament> parse_small_digraph6(std::string_view line);

/// The digraph6 of a line that has values after it, as in "&BP_ 1". Any other line comes back
/// whole.
std::string_view without_values(std::string_view line);

/// Whether the line is digraph6 as Sage writes it, without the `&`. Some ordinary words pass too.
bool is_unmarked_digraph6(std::string_view line);

/// If the line is Sage's digraph6, the old `+` digraph6, graph6 or sparse6: a message that says so.
std::optional<std::string> other_nauty_format(std::string_view line);

/// Parses gentourng's default format: a bit for each of the pairs (0,1), (0,2), ..., (1,2), ...,
/// which is 1 if the lower vertex wins.
Digraph parse_upper(std::string_view line);

/// The digraph6 line of a Digraph or a SmallTournament, without a line end.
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

template <class Graph>
std::string to_upper(const Graph& graph) {
  std::string line;
  for (Vertex u = 0; u < graph.order(); ++u) {
    for (Vertex v = u + 1; v < graph.order(); ++v) line += graph.has_arc(u, v) ? '1' : '0';
  }
  return line;
}

}  // namespace tfvs::io
