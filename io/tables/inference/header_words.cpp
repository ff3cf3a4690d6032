#include "tfvs/io/tables/inference/header_words.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <span>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// A wider table is a matrix.
constexpr std::size_t max_paired_columns = 2000;
constexpr std::size_t max_header_bytes = 200;

bool is_separator(char c) {
  return std::string_view(" _-.()/?:[]'#").find(c) != npos;
}

// "WTeamID" has the words w, team and id, and "set1_winner" has set, 1 and winner.
std::vector<std::string> words_of(std::string_view header) {
  header = header.substr(0, max_header_bytes);
  const auto is = [&](int (*test)(int), std::size_t i) {
    return i < header.size() && test(static_cast<unsigned char>(header[i])) != 0;
  };
  std::vector<std::string> words;
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (is_separator(header[i])) continue;
    const bool begins =
        i == 0 || is_separator(header[i - 1]) || is(std::isdigit, i) != is(std::isdigit, i - 1) ||
        (is(std::isupper, i) &&
         (is(std::islower, i - 1) || (is(std::isupper, i - 1) && is(std::islower, i + 1))));
    if (begins) words.emplace_back();
    words.back() += ascii_lower(header.substr(i, 1));
  }
  return words;
}

// Takes the neutral words off both ends of a key, as long as something is left.
std::string_view core_of(std::string_view key) {
  for (std::string_view rest = words::neutral; !rest.empty();) {
    const std::string_view word = take_word(rest);
    if (key.size() <= word.size()) continue;
    if (key.starts_with(word)) return core_of(key.substr(word.size()));
    if (key.ends_with(word)) return core_of(key.substr(0, key.size() - word.size()));
  }
  return key;
}

bool says(std::string_view key, std::string_view words) {
  return is_among(key, words) || is_among(core_of(key), words);
}

bool is_made_up(const std::string& key) {
  const std::string_view stem =
      std::string_view(key).substr(0, key.find_last_not_of("0123456789") + 1);
  return key.empty() ||
         (stem.size() < key.size() && (stem.empty() || is_among(stem, words::made_up)));
}

std::vector<ColumnPair> pairs_by(const TableRow& header, std::span<const WordPair> all_words) {
  if (header.cells.size() > max_paired_columns) return {};
  std::multimap<std::string, std::size_t> columns;
  for (std::size_t i = 0; i < header.cells.size(); ++i) columns.emplace(header_key(header[i]), i);
  std::vector<ColumnPair> pairs;
  for (const auto& [first, second, kind] : all_words) {
    for (std::size_t i = 0; i < header.cells.size(); ++i) {
      const std::string key = header_key(header[i]);
      for (std::size_t at = key.find(first); at != npos && !key.empty();
           at = key.find(first, at + 1)) {
        const auto partner = columns.find(std::string(key).replace(at, first.size(), second));
        if (partner == columns.end()) continue;
        const auto is_same = [&](const ColumnPair& pair) {
          return pair.first == i && pair.second == partner->second;
        };
        if (std::ranges::any_of(pairs, is_same)) continue;
        pairs.push_back({i, partner->second, kind, std::string(first), std::string(second),
                         std::string(key).erase(at, first.size())});
      }
    }
  }
  return pairs;
}

}  // namespace

std::string header_key(std::string_view header) {
  std::string key = ascii_lower(header.substr(0, max_header_bytes));
  std::erase_if(key, is_separator);
  return key;
}

Role role_of(std::string_view header) {
  const std::string key = header_key(header);
  if (is_made_up(key)) return Role::plain;
  const std::vector<std::string> parts = words_of(header);
  const auto is = [&](std::string_view list) { return says(key, list); };
  const auto has = [&](std::string_view list) {
    return std::ranges::any_of(parts,
                               [&](const std::string& word) { return is_among(word, list); });
  };
  if (is(words::winner) || is(words::result)) return Role::result;
  if (is(words::loser)) return Role::loser;
  if (is(words::draw)) return Role::draw;
  if (is_among(key, words::count)) return Role::count;
  if (is_among(key, words::amount)) return Role::amount;
  const bool is_harmless = std::ranges::any_of(parts, [](const std::string& word) {
    return is_among(word, words::harmless) && !is_among(word, words::neutral);
  });
  // "No" alone numbers the rows, and so does "match number". "Number" alone may count.
  const bool is_numbering = !parts.empty() && is_among(parts.back(), words::numbering) &&
                            (parts.size() > 1 || key.size() == 2);
  if ((is_harmless || is_numbering || key.starts_with("half") || key.ends_with("date")) &&
      !has(words::wins))
    return Role::harmless;
  if (has(words::loser)) return Role::some_loser;
  if (has(words::winner) || has(words::result)) return Role::some_result;
  return has(words::weakly_harmless) || is_among(key, words::match) ? Role::harmless
                                                                    : Role::unknown;
}

bool names_the_winner(std::string_view header) {
  return says(header_key(header), words::winner);
}

bool names_an_opponent(std::string_view header) {
  return says(header_key(header), words::opponent);
}

bool names_a_margin(std::string_view header) {
  return says(header_key(header), words::margin);
}

bool names_points(std::string_view header) {
  return says(header_key(header), words::points);
}

bool names_a_total(std::string_view header) {
  const std::string key = header_key(header);
  return names_points(header) || is_among(key, words::beside_a_crosstable);
}

std::optional<std::string> who_won_in(std::string_view header) {
  std::string rest;
  bool has_won = false;
  for (const std::string& word : words_of(header)) {
    const bool is_victory = is_among(word, words::victory);
    has_won |= is_victory;
    if (!is_victory && !is_among(word, words::question)) rest += word;
  }
  return has_won ? std::optional(rest) : std::nullopt;
}

bool ColumnPair::holds_points() const {
  return says(stem, words::points) || (first_word == "h" && is_among(stem, words::goals_after_h)) ||
         (stem.empty() && is_among(first_word, words::points_for));
}

bool ColumnPair::holds_victories() const {
  return kind != PairKind::decisive && says(stem, words::side_won);
}

bool ColumnPair::holds_scores() const {
  return holds_points() || holds_victories() || says(stem, words::other_scores) ||
         (stem.empty() && first_word == "wins");
}

bool ColumnPair::is_of_sides() const {
  return stem.empty() || says(stem, words::side);
}

bool ColumnPair::is_harmless() const {
  return !is_of_sides() && core_of(stem) != "id" &&
         (role_of(stem) == Role::harmless || says(stem, words::parts_of_a_match));
}

std::vector<ColumnPair> paired_columns(const TableRow& header) {
  return pairs_by(header, words::pairs);
}

std::vector<ColumnPair> paired_like(const TableRow& header, std::size_t first, std::size_t second) {
  const std::array keys{header_key(header[first]), header_key(header[second])};
  if (keys[0].empty() || keys[1].empty() || keys[0] == keys[1]) return {};
  return pairs_by(header, std::array{WordPair{core_of(keys[0]), core_of(keys[1])}});
}

}  // namespace tfvs::io
