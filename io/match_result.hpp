#pragma once

// How one row of a match list says who won.

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/table.hpp"

namespace tfvs {

enum class Outcome : std::uint8_t { first_won, second_won, draw, unplayed };

/// One way to read the rows.
struct Reading {
  enum class Kind { winner_first, two_scores, one_score, winner_name, verdict_word };

  std::array<std::size_t, 2> sides{};
  Kind kind = Kind::winner_first;
  /// None, two or one, as the kind needs.
  std::vector<std::size_t> result_columns{};
  /// For verdict_word: the lower-case words that stand for each side.
  std::array<std::vector<std::string>, 2> words{};

  /// Nothing if the row cannot be read this way.
  std::optional<Outcome> outcome(const TableRow& row) const;
  /// For the user. `header` is empty if there is none.
  std::string describe(const TableRow& header) const;
};

/// The ways in which one column might hold the result: as a score, a name, or a word of some set.
std::vector<Reading> readings_of_column(const std::array<std::size_t, 2>& sides, std::size_t column,
                                        const TableRow& header);

/// For 2-1, 2–1, 2:1, ½-½ and the like.
std::optional<Outcome> outcome_of_score(std::string_view cell);

bool is_verdict_word(std::string_view cell);

}  // namespace tfvs
