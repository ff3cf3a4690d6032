#include "tfvs/io/match_header.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "tfvs/io/match_result.hpp"

namespace tfvs {
namespace {

constexpr std::size_t max_title_rows = 20;
// Pairing is quadratic in the columns, and a wider table is a matrix.
constexpr std::size_t max_paired_columns = 500;

struct WordPair {
  std::string_view first;
  std::string_view second;
  bool decisive = false;
  /// Too common inside other words to be paired as a part of them.
  bool whole_only = false;
};

constexpr std::array word_pairs{WordPair{"winner", "loser", true},
                                WordPair{"winning", "losing", true},
                                WordPair{"won", "lost", true},
                                WordPair{"better", "worse", true},
                                WordPair{"chosen", "rejected", true},
                                WordPair{"win", "loss", true, true},
                                WordPair{"win", "lose", true, true},
                                WordPair{"source", "target", true, true},
                                WordPair{"from", "to", true, true},
                                WordPair{"home", "away"},
                                WordPair{"home", "visitor"},
                                WordPair{"left", "right"},
                                WordPair{"white", "black"},
                                WordPair{"first", "second"},
                                WordPair{"1", "2"},
                                WordPair{"a", "b"},
                                WordPair{"x", "y"},
                                WordPair{"hg", "ag"},
                                WordPair{"team", "opponent"},
                                WordPair{"player", "opponent"}};

// The stem, if `first` and `second` are that stem with the two words before or after it.
std::optional<std::string> common_stem(const std::string& first, const std::string& second,
                                       const WordPair& words) {
  if (first == words.first && second == words.second) return "";
  if (words.whole_only || first.size() <= words.first.size()) return std::nullopt;
  const std::size_t length = first.size() - words.first.size();
  const std::string before = first.substr(0, length);
  const std::string after = first.substr(words.first.size());
  if (first.ends_with(words.first) && second == before + std::string(words.second)) return before;
  if (first.starts_with(words.first) && second == std::string(words.second) + after) return after;
  return std::nullopt;
}

bool is_one_of(const std::string& key, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), key) != words.end();
}

bool holds_data(const TableRow& row) {
  return std::any_of(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
    return is_number(cell) || outcome_of_score(cell).has_value();
  });
}

// A header's words do not come back as names, as those of the first match "Team 1,Team 2" would.
bool recurs_below(const std::vector<TableRow>& rows, std::size_t index, const ColumnPair& pair) {
  const TableRow& top = rows[index];
  for (std::size_t i = index + 1; i < rows.size(); ++i) {
    if (rows[i].cells == top.cells) continue;
    for (const std::string_view name : {rows[i][pair.first], rows[i][pair.second]}) {
      if (name == top[pair.first] || name == top[pair.second]) return true;
      if (!pair.stem.empty() && header_key(name).starts_with(pair.stem)) return true;
    }
  }
  return false;
}

bool is_known_header(const std::vector<TableRow>& rows, std::size_t index) {
  const TableRow& row = rows[index];
  if (holds_data(row)) return false;
  const bool has_result = std::any_of(row.cells.begin(), row.cells.end(), names_a_result);
  const std::vector<ColumnPair> pairs = paired_columns(row);
  return std::any_of(pairs.begin(), pairs.end(), [&](const ColumnPair& pair) {
    return pair.decisive || has_result || is_score_stem(pair.stem) ||
           (index == 0 && row[pair.first].size() > 1 && !recurs_below(rows, index, pair));
  });
}

bool has_requested_columns(const TableRow& row, const Columns& columns) {
  std::vector<std::string> wanted = columns.sides;
  wanted.insert(wanted.end(), columns.scores.begin(), columns.scores.end());
  wanted.push_back(columns.verdict);
  std::erase_if(wanted,
                [](const std::string& name) { return name.empty() || parse_natural(name); });
  return !wanted.empty() &&
         std::any_of(row.cells.begin(), row.cells.end(), [&](const std::string& cell) {
           return ascii_lower(cell) == ascii_lower(wanted.front());
         });
}

// With three or more columns, a first row that has no result in it and shares nothing with the
// rest.
bool is_unknown_header(const std::vector<TableRow>& rows) {
  const TableRow& top = rows.front();
  const std::set<std::string> words(top.cells.begin(), top.cells.end());
  if (top.width() < 3 || holds_data(top) ||
      std::any_of(top.cells.begin() + 2, top.cells.end(), is_verdict_word))
    return false;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    for (const std::string& cell : rows[i].cells) {
      if (!cell.empty() && words.contains(cell)) return false;
    }
  }
  return top[2] != top[0] && top[2] != top[1];
}

}  // namespace

std::string header_key(std::string_view cell) {
  std::string key = ascii_lower(cell);
  std::erase_if(
      key, [](char c) { return std::string_view(" _-.()/").find(c) != std::string_view::npos; });
  return key;
}

std::vector<ColumnPair> paired_columns(const TableRow& header) {
  if (header.cells.size() > max_paired_columns) return {};
  std::vector<std::string> keys;
  for (const std::string& cell : header.cells) keys.push_back(header_key(cell));
  std::vector<ColumnPair> pairs;
  for (const WordPair& words : word_pairs) {
    for (std::size_t i = 0; i < keys.size(); ++i) {
      if (keys[i].find(words.first) == std::string::npos) continue;
      for (std::size_t j = 0; j < keys.size(); ++j) {
        auto stem = common_stem(keys[i], keys[j], words);
        if (!stem) continue;
        // FTHG and FTAG are the full-time home and away goals.
        if (words.first == "hg") *stem += "goals";
        pairs.push_back({i, j, words.decisive, *stem});
      }
    }
  }
  return pairs;
}

bool is_score_stem(const std::string& stem) {
  return is_one_of(
      stem, {"score", "scores", "goals", "goal", "ftgoals", "points", "pts", "runs", "wins", "sets",
             "games", "votes", "result", "teamscore", "scoreteam", "playerscore", "teamgoals"});
}

bool is_side_stem(const std::string& stem) {
  return is_one_of(stem, {"", "team", "player", "name", "teamname", "playername", "model", "side",
                          "item", "club"});
}

bool names_a_result(std::string_view cell) {
  return is_one_of(header_key(cell),
                   {"result", "res", "score", "finalscore", "ft", "ftr", "fulltime", "winner",
                    "outcome", "verdict", "preference", "choice"});
}

bool names_no_result(std::string_view cell) {
  const std::string key = header_key(cell);
  return key.starts_with("half") || key.ends_with("id") || key.ends_with("date") ||
         is_one_of(key, {"", "#", "no", "ht", "htr", "hthg", "htag", "time", "kickoff", "day",
                         "year", "season", "round", "week", "matchday", "game", "match"});
}

bool names_a_count(std::string_view cell) {
  return is_one_of(header_key(cell), {"count", "times", "wins", "votes", "frequency", "weight"});
}

std::optional<std::size_t> find_header(const Table& table) {
  const std::vector<TableRow>& rows = table.sample();
  for (std::size_t i = 0; i < std::min(rows.size(), max_title_rows); ++i) {
    if (has_requested_columns(rows[i], table.source().options.columns) || is_known_header(rows, i))
      return i;
  }
  if (!rows.empty() && is_unknown_header(rows)) return 0;
  return std::nullopt;
}

bool names_winner_and_loser(const Table& table) {
  const auto header = table.has_delimiter() ? find_header(table) : std::nullopt;
  if (!header) return false;
  const std::vector<ColumnPair> pairs = paired_columns(table.sample()[*header]);
  return std::any_of(pairs.begin(), pairs.end(),
                     [](const ColumnPair& pair) { return pair.decisive; });
}

}  // namespace tfvs
