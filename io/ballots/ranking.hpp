#pragma once

// One ranking as people write it, such as `ash > elm = fir`.

#include <cstdint>
#include <string_view>
#include <vector>

namespace tfvs::io {

struct RankedName {
  std::string_view name;
  std::uint32_t rank = 0;
};

/// The place of the first of `characters` that stands outside square brackets and quotation marks.
std::size_t find_unquoted(std::string_view text, std::string_view characters);

/// The name without the square brackets or quotation marks around it.
std::string_view unquoted_name(std::string_view name);

/// Whether the text has a > between two names, which is no part of an arrow or of markup.
bool has_preference(std::string_view text);

/// Whether each name has a rating after it, as in `ash/5, elm/2`.
bool is_rated(std::string_view text);

/// The names with their ranks. A > leads to the next rank, and so does a comma if
/// `commas_separate_ranks`. An = or a ~ joins names of one rank, and so do braces, as in `{elm,
/// fir}`. In a rated ranking the higher rating goes first.
std::vector<RankedName> parse_ranking(std::string_view text, bool commas_separate_ranks = false);

}  // namespace tfvs::io
