#include "tfvs/io/tables/inference/reading.hpp"

#include <algorithm>

#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

bool is_listed(std::string_view cell, const std::vector<std::string>& words) {
  const auto lower = [](char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  };
  return std::ranges::any_of(words, [&](const std::string& word) {
    return std::ranges::equal(cell, word, {}, lower, lower);
  });
}

}  // namespace

bool is_verdict_word(std::string_view cell) {
  const std::string word = ascii_lower(cell);
  return means_draw(cell) || abbreviates_draw(cell) ||
         std::ranges::any_of(words::verdicts, [&](const VerdictWords& one) {
           return is_among(word, one.first) || is_among(word, one.second);
         });
}

MatchOutcome Reading::stated_outcome(const TableRow& row) const {
  if (kind == Kind::winner_first) return MatchOutcome::first_won;
  const std::string_view cell = row[results.front()];
  const auto pointing_to = [&](bool first) {
    return first != names_loser ? MatchOutcome::first_won : MatchOutcome::second_won;
  };
  if (is_listed(cell, words.first_won)) return pointing_to(true);
  if (is_listed(cell, words.second_won)) return pointing_to(false);
  const auto either_cell_says = [&](const auto& listed) {
    return is_listed(cell, listed) || is_listed(row[results.back()], listed);
  };
  if (either_cell_says(words.drawn)) return MatchOutcome::draw;
  if (either_cell_says(words.unplayed)) return MatchOutcome::unplayed;
  if (by_name && (cell == row[sides[0]] || cell == row[sides[1]]))
    return pointing_to(cell == row[sides[0]]);
  if (means_unplayed(cell) && means_unplayed(row[results.back()])) return MatchOutcome::unplayed;
  if (kind == Kind::two_scores) return outcome_of_points(cell, row[results.back()]);
  if (kind == Kind::one_score && is_score(cell)) return outcome_of_score(cell);
  // Among names, a single letter is more likely a wrong name than a draw.
  return means_draw(cell) || (!by_name && abbreviates_draw(cell)) ? MatchOutcome::draw
                                                                  : MatchOutcome::unreadable;
}

std::optional<MatchOutcome> Reading::marked_outcome(std::string_view cell) const {
  if (is_listed(cell, words.drawn)) return MatchOutcome::draw;
  if (is_listed(cell, words.unplayed)) return MatchOutcome::unplayed;
  if (zero_is_draw) return points_in(cell) == 0 ? std::optional(MatchOutcome::draw) : std::nullopt;
  if (const std::optional<bool> truth = truth_in(cell))
    return *truth ? std::optional(MatchOutcome::draw) : std::nullopt;
  // Brackets after an equal score may hold a shoot-out.
  const bool is_equal_score = !cell.ends_with(')') && outcome_of_score(cell) == MatchOutcome::draw;
  return is_equal_score || means_draw(cell) || abbreviates_draw(cell)
             ? std::optional(MatchOutcome::draw)
             : std::nullopt;
}

MatchOutcome Reading::after_tiebreak(const TableRow& row) const {
  for (std::size_t i = 0; i < tiebreak.size(); ++i) {
    const std::string_view cell = row[tiebreak[i]];
    MatchOutcome decision = outcome_of_score(cell);
    if (!is_decided(decision)) decision = outcome_of_shootout(cell);
    if (cell == row[sides[0]] || cell == row[sides[1]]) {
      decision = cell == row[sides[0]] ? MatchOutcome::first_won : MatchOutcome::second_won;
    } else if (is_number(cell) && ++i < tiebreak.size()) {
      decision = outcome_of_points(cell, row[tiebreak[i]]);
    }
    if (is_decided(decision)) return decision;
  }
  return MatchOutcome::draw;
}

MatchOutcome Reading::outcome(const TableRow& row) const {
  std::optional<MatchOutcome> marked;
  if (draw.size() == 1) marked = marked_outcome(row[draw[0]]);
  if (draw.size() == 2 && outcome_of_points(row[draw[0]], row[draw[1]]) == MatchOutcome::draw)
    marked = MatchOutcome::draw;
  MatchOutcome found = marked ? *marked : stated_outcome(row);
  if (found == MatchOutcome::unreadable && words.others != ResultWords::Others::unreadable)
    found =
        words.others == ResultWords::Others::drawn ? MatchOutcome::draw : MatchOutcome::unplayed;
  return found == MatchOutcome::draw ? after_tiebreak(row) : found;
}

std::vector<std::size_t> Reading::used_columns() const {
  std::vector<std::size_t> used{sides.begin(), sides.end()};
  used.insert(used.end(), results.begin(), results.end());
  used.insert(used.end(), draw.begin(), draw.end());
  used.insert(used.end(), tiebreak.begin(), tiebreak.end());
  if (count) used.push_back(*count);
  return used;
}

}  // namespace tfvs::io
