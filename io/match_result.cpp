#include "tfvs/io/match_result.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "tfvs/io/match_header.hpp"

namespace tfvs {
namespace {

using Words = std::array<std::vector<std::string>, 2>;

std::vector<Words> verdict_words() {
  return {{{{"h", "home"}, {"a", "away"}}},
          {{{"left", "l"}, {"right", "r"}}},
          {{{"a"}, {"b"}}},
          {{{"1", "first"}, {"2", "second"}}},
          {{{"white"}, {"black"}}},
          {{{"w", "win", "won"}, {"l", "loss", "lost"}}}};
}

bool is_among(const std::string& word, const std::vector<std::string>& words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool means_draw(const std::string& lower) {
  return lower.starts_with("tie (") ||
         is_among(lower, {"tie", "tied", "draw", "drawn", "d", "t", "x", "equal", "="});
}

bool means_unplayed(std::string_view cell) {
  if (!cell.empty() && cell[0] >= '0' && cell[0] <= '9') return false;
  return is_among(ascii_lower(cell),
                  {"", "-", "–", "*", "na", "n/a", "-:-", "p-p", "postponed", "cancelled"});
}

std::optional<Rational> points_in(std::string_view cell) {
  const Rational half(1, 2);
  if (cell == "1/2" || cell == "½") return half;
  if (const std::string_view mark = "½"; cell.ends_with(mark)) {
    const auto whole = parse_natural(cell.substr(0, cell.size() - mark.size()));
    return whole ? std::optional<Rational>(*whole + half) : std::nullopt;
  }
  return parse_decimal(cell);
}

std::optional<Outcome> outcome_of_points(std::string_view first, std::string_view second) {
  const auto compare = [](const auto& a, const auto& b) -> std::optional<Outcome> {
    if (!a || !b) return std::nullopt;
    if (*a == *b) return Outcome::draw;
    return *a > *b ? Outcome::first_won : Outcome::second_won;
  };
  if (first.size() + second.size() < 19) {
    if (const auto plain = compare(parse_natural(first), parse_natural(second))) return plain;
  }
  return compare(points_in(first), points_in(second));
}

std::string column_name(std::size_t column, const TableRow& header) {
  return header[column].empty() ? fmt::format("column {}", column + 1) : in_quotes(header[column]);
}

}  // namespace

std::optional<Outcome> outcome_of_score(std::string_view cell) {
  // A half-time score may follow in brackets.
  if (cell.ends_with(')')) {
    const std::size_t bracket = cell.find('(');
    if (bracket == std::string_view::npos || bracket != cell.rfind('(') ||
        !outcome_of_score(cell.substr(bracket + 1, cell.size() - bracket - 2))) {
      return std::nullopt;
    }
    cell = cell.substr(0, bracket);
  }
  for (const std::string_view dash : {"-", "–", "—", "−", ":"}) {
    const std::size_t at = cell.find(dash);
    if (at == std::string_view::npos) continue;
    const std::string_view second = trimmed(cell.substr(at + dash.size()));
    if (second.starts_with('-')) break;
    return outcome_of_points(trimmed(cell.substr(0, at)), second);
  }
  return std::nullopt;
}

bool is_verdict_word(std::string_view cell) {
  const std::string word = ascii_lower(cell);
  const std::vector<Words> all = verdict_words();
  return means_draw(word) || std::any_of(all.begin(), all.end(), [&](const Words& words) {
           return is_among(word, words[0]) || is_among(word, words[1]);
         });
}

std::optional<Outcome> Reading::outcome(const TableRow& row) const {
  if (kind == Kind::winner_first) return Outcome::first_won;
  if (*std::max_element(result_columns.begin(), result_columns.end()) >= row.cells.size())
    return std::nullopt;
  const std::string_view cell = row[result_columns.front()];
  if (kind == Kind::winner_name && cell == row[sides[0]]) return Outcome::first_won;
  if (kind == Kind::winner_name && cell == row[sides[1]]) return Outcome::second_won;
  if (means_unplayed(cell) && means_unplayed(row[result_columns.back()])) return Outcome::unplayed;
  if (kind == Kind::two_scores) return outcome_of_points(cell, row[result_columns.back()]);
  if (kind == Kind::one_score) return outcome_of_score(cell);
  const std::string word = ascii_lower(cell);
  if (is_among(word, words[0])) return Outcome::first_won;
  if (is_among(word, words[1])) return Outcome::second_won;
  // Among names, a single letter is more likely a wrong name than a draw.
  if (means_draw(word) && (kind == Kind::verdict_word || word.size() > 1)) return Outcome::draw;
  return std::nullopt;
}

std::string Reading::describe(const TableRow& header) const {
  const std::string first = column_name(sides[0], header);
  const std::string second = column_name(sides[1], header);
  if (kind == Kind::winner_first)
    return fmt::format("{} as the winner and {} as the loser", first, second);
  const std::string result = column_name(result_columns.front(), header);
  const std::string both = fmt::format("{} against {}, with ", first, second);
  if (kind == Kind::two_scores) {
    return fmt::format("{}the scores in {} and {}", both, result,
                       column_name(result_columns.back(), header));
  }
  if (kind == Kind::one_score) return fmt::format("{}the score in {}", both, result);
  if (kind == Kind::winner_name) return fmt::format("{}the winner's name in {}", both, result);
  return fmt::format("{}the verdict ({} or {}) in {}", both, printable(words[0].front()),
                     printable(words[1].front()), result);
}

std::vector<Reading> readings_of_column(const std::array<std::size_t, 2>& sides, std::size_t column,
                                        const TableRow& header) {
  // A score is written in the order of the columns, whichever of them is the home side.
  const std::array in_column_order{std::min(sides[0], sides[1]), std::max(sides[0], sides[1])};
  std::vector<Reading> readings{{in_column_order, Reading::Kind::one_score, {column}},
                                {sides, Reading::Kind::winner_name, {column}}};
  const bool home_and_away = header_key(header[sides[0]]).find("home") != std::string::npos;
  for (const Words& words : verdict_words()) {
    if (home_and_away && words[0].front() == "a") continue;
    readings.push_back({sides, Reading::Kind::verdict_word, {column}, words});
  }
  if (!header[sides[0]].empty() && !header[sides[1]].empty()) {
    readings.push_back({sides,
                        Reading::Kind::verdict_word,
                        {column},
                        Words{{{ascii_lower(header[sides[0]])}, {ascii_lower(header[sides[1]])}}}});
  }
  return readings;
}

}  // namespace tfvs
