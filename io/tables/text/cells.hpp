#pragma once

// These functions interpret a single cell of a table, without regard to the rest of its column.

#include <cstdint>
#include <optional>
#include <string_view>

#include "tfvs/core/weights.hpp"

namespace tfvs::io {

enum class MatchOutcome : std::uint8_t { first_won, second_won, draw, unplayed, unreadable };

inline bool is_decided(MatchOutcome outcome) {
  return outcome <= MatchOutcome::second_won;
}

bool is_number(std::string_view cell);
bool is_date(std::string_view cell);
/// Returns whether `cell` looks like a date without separators, such as 20190105.
bool looks_like_packed_date(std::string_view cell);
bool looks_like_year(std::string_view cell);

/// Parses `cell` as a number of points: a decimal, a half such as 2½ or 1/2, true (1) or false (0).
/// Returns nothing for any other text.
std::optional<Rational> points_in(std::string_view cell);
/// Parses `cell` as a truth value, such as 1, 0, TRUE or no. Returns nothing for any other text.
std::optional<bool> truth_in(std::string_view cell);

/// Returns the outcome of a match from the two cells with the opponents' points. The opponent with
/// more points wins.
MatchOutcome outcome_of_points(std::string_view first, std::string_view second);
/// Returns the outcome of a match from a score such as 2-1, 2–1, 2:1 or ½-½. The outcome is
/// `unreadable` if `cell` is not a score.
MatchOutcome outcome_of_score(std::string_view cell);
/// Returns who won the penalty shoot-out of a drawn match, from a score such as 1-1 (4-3) or
/// 1-1(PK4-3). Returns `unreadable` if the brackets could hold a half-time score instead, as they
/// could in 2-2 (1-0).
MatchOutcome outcome_of_shootout(std::string_view cell);
inline bool is_score(std::string_view cell) {
  return outcome_of_score(cell) != MatchOutcome::unreadable;
}

/// Returns whether `cell` is a word for a drawn match, such as "draw" or "tie". Single letters do
/// not count.
bool means_draw(std::string_view cell);
/// Returns whether `cell` is a single character, such as D or =, that means a draw if it stands in
/// a column of match results.
bool abbreviates_draw(std::string_view cell);
bool means_unplayed(std::string_view cell);
/// Returns whether `cell`, which should name an opponent, is empty or holds a placeholder such as
/// NA or BYE.
bool means_nobody(std::string_view cell);

}  // namespace tfvs::io
