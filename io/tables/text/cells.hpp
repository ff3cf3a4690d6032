#pragma once

// What one cell can be, apart from its column.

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
/// Whether the cell is a date without separators, such as 20190105.
bool looks_like_packed_date(std::string_view cell);
bool looks_like_year(std::string_view cell);

/// The points in a cell: a decimal, or 2½, 1/2, true or false.
std::optional<Rational> points_in(std::string_view cell);
/// The truth in a cell such as 1, 0, TRUE or no.
std::optional<bool> truth_in(std::string_view cell);

/// The outcome for two cells of points. The side with more points wins.
MatchOutcome outcome_of_points(std::string_view first, std::string_view second);
/// The outcome for a score such as 2-1, 2–1, 2:1 or ½-½.
MatchOutcome outcome_of_score(std::string_view cell);
/// The outcome of the shoot-out in 1-1 (4-3) or 1-1(PK4-3). Brackets with no higher a score are
/// taken for half time, and decide nothing.
MatchOutcome outcome_of_shootout(std::string_view cell);
inline bool is_score(std::string_view cell) {
  return outcome_of_score(cell) != MatchOutcome::unreadable;
}

/// Whether the cell is a whole word for a match that nobody won.
bool means_draw(std::string_view cell);
/// Whether the cell is a letter such as D, which means a draw only in a column of results.
bool abbreviates_draw(std::string_view cell);
bool means_unplayed(std::string_view cell);
/// Whether the cell is NA, BYE or the like, where a name should be.
bool means_nobody(std::string_view cell);

}  // namespace tfvs::io
