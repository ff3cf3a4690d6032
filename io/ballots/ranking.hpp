#pragma once

// These functions parse one ranking as people write it, such as `ash > elm = fir`.

#include <cstdint>
#include <string_view>
#include <vector>

namespace tfvs::io {

struct RankedName {
  std::string_view name;
  std::uint32_t rank = 0;
};

/// Returns the index of the first character of `text` that occurs in `characters` and stands
/// outside square brackets and quotation marks. Returns npos if there is no such character.
std::size_t find_unquoted(std::string_view text, std::string_view characters);

/// Returns `name` without the square brackets or quotation marks around it, if it has any.
std::string_view unquoted_name(std::string_view name);

/// Returns whether `text` has a > between two names, as in `ash > elm`. A > that is part of an
/// arrow such as ->, or of markup such as <b>, does not count.
bool has_preference(std::string_view text);

/// Returns whether each name in the ranking `text` has a rating after a slash, as in
/// `ash/5, elm/2`.
bool is_rated(std::string_view text);

/// Parses a ranking such as `ash > elm = fir`, and returns each name with its rank, where 0 is
/// best. A > begins the next rank, and so does a comma if `commas_separate_ranks` is true. Names
/// joined by = or ~, or grouped as in `{elm, fir}`, share a rank. In `ash/5, elm/2`, the higher
/// rating ranks first.
std::vector<RankedName> parse_ranking(std::string_view text, bool commas_separate_ranks = false);

}  // namespace tfvs::io
