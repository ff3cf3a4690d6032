#include "tfvs/io/tables/application/flag_suggestions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/tables/application/parsed_results.hpp"
#include "tfvs/io/tables/inference/qualifiers.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Kind = Reading::Kind;

constexpr std::size_t max_offers = 40;
constexpr std::size_t max_unknown_words = 4;
constexpr std::size_t longest_listed_word = 40;

std::string flag(const char* name, const std::vector<std::string>& values) {
  std::string list;
  for (const std::string& value : values) {
    const bool needs_quotes = value.find_first_of(",\"") != std::string::npos;
    list.append(list.empty() ? "" : ",").append(needs_quotes ? csv_cell(value) : value);
  }
  return list.empty() ? ""
                      : fmt::format(" {}{}{}", name, list.starts_with('-') ? "=" : " ",
                                    shell_word(printable(list)));
}

std::string flags_for(const MatchTable& table, const Reading& reading) {
  const auto columns = [&](const char* name, const std::vector<std::size_t>& which) {
    std::vector<std::string> references;
    references.reserve(which.size());
    for (const std::size_t column : which) references.push_back(table.names().reference_to(column));
    return flag(name, references);
  };
  const auto [first, second] = reading.sides;
  std::string flags = reading.kind == Kind::winner_first
                          ? columns("--winner", {first}) + columns("--loser", {second})
                          : columns("--sides", {first, second});
  flags += columns(reading.kind != Kind::verdict ? "--scores"
                   : reading.names_loser         ? "--loser"
                                                 : "--verdict",
                   reading.results);
  flags += flag("--first", reading.words.first_won) + flag("--second", reading.words.second_won) +
           flag("--drawn", reading.words.drawn) + flag("--unplayed", reading.words.unplayed);
  if (reading.words.others != ResultWords::Others::unreadable)
    flags += reading.words.others == ResultWords::Others::drawn ? " --otherwise drawn"
                                                                : " --otherwise unplayed";
  if (reading.count) flags += columns("--count", {*reading.count});
  if (reading.counts_shares) flags += " --shares yes";
  return flags + columns("--draw", reading.draw) + columns("--tiebreak", reading.tiebreak);
}

// Each unknown word could stand for a side that has none yet, or for no winner.
std::vector<Reading> with_words_explained(const Reading& reading, const ParsedResults& parsed) {
  if (parsed.unreadable().count == 0) return {reading};
  const std::vector<std::string>& unknown = parsed.unreadable_words();
  if (unknown.empty() || (unknown.size() > max_unknown_words && parsed.decided() == 0)) return {};
  const auto is_hard_to_type = [](const std::string& word) {
    return abridged(word, longest_listed_word) != word;
  };
  if (unknown.size() > max_listed_words || std::ranges::any_of(unknown, is_hard_to_type)) {
    std::vector<Reading> both(2, reading);
    both[0].words.others = ResultWords::Others::drawn;
    both[1].words.others = ResultWords::Others::unplayed;
    return both;
  }
  const std::size_t none = unknown.size();
  const bool may_be_sides = reading.kind == Kind::verdict && unknown.size() <= max_unknown_words;
  std::vector<Reading> all;
  for (std::size_t i = 0; i <= (may_be_sides ? none : 0); ++i) {
    for (std::size_t j = 0; j <= (may_be_sides ? none : 0); ++j) {
      // Index 0 stands for "no word", so that this comes first.
      const std::size_t given = (i > 0 ? 1U : 0U) + (j > 0 ? 1U : 0U);
      if ((i > 0 && i == j) || (parsed.decided() == 0 && given < std::min<std::size_t>(none, 2)))
        continue;
      Reading& one = all.emplace_back(reading);
      for (std::size_t k = 0; k < none; ++k)
        (k + 1 == i   ? one.words.first_won
         : k + 1 == j ? one.words.second_won
                      : one.words.drawn)
            .push_back(unknown[k]);
    }
  }
  return all;
}

// A corner cell makes the header one longer than the rows are many.
bool is_square_of_numbers(const MatchTable& table) {
  const std::size_t rows = table.sample().size();
  const auto is_all_numbers = [](const TableRow& row) {
    return std::ranges::all_of(row.cells, is_number);
  };
  return table.has_header() && !table.table().has_keys() && rows <= table.width() &&
         (rows + 1 >= table.width() || !table.table().sample_is_all()) &&
         std::ranges::all_of(table.sample(), is_all_numbers);
}

}  // namespace

void FlagSuggestions::add(const MatchTable& table, const Reading& reading,
                          const std::string& more) {
  if (lines_.size() >= max_offers) return;
  const QualifiedReading full = qualified(table, reading);
  std::optional<ParsedResults> parsed;
  try {
    parsed.emplace(table, full.reading);
  } catch (const InputError&) {
    return;
  }
  if (!parsed->has_results()) return;
  if (parsed->unreadable().count > 0 && parsed->unreadable_words().empty() && full.reading.count) {
    return add_exactly(table, reading,
                       flag("--ignore", {table.names().reference_to(*full.reading.count)}) + more);
  }
  for (const Reading& explained : with_words_explained(full.reading, *parsed)) {
    add_exactly(table, explained, more);
    for (const PossibleQualifier& doubt : full.possible_qualifiers) {
      add_exactly(table, doubt.applied_to(explained), more);
      for (const PossibleQualifier& other : full.possible_qualifiers) {
        if (doubt.count && !other.count && std::ranges::count(other.draw, *doubt.count) == 0)
          add_exactly(table, other.applied_to(doubt.applied_to(explained)), more);
      }
    }
  }
  // If a known word stands beside an unknown one, as 1 does beside 0, it may mean something else
  // too.
  const ResultWords& told = table.wanted().words;
  if (parsed->unreadable().count > 0 &&
      (reading.words.first_won != told.first_won || reading.words.second_won != told.second_won)) {
    Reading unworded = reading;
    unworded.words = told;
    add(table, unworded, more);
  }
}

void FlagSuggestions::add_exactly(const MatchTable& table, const Reading& reading,
                                  const std::string& more) {
  const std::string flags = flags_for(table, reading).substr(1) + more;
  const auto is_same = [&](const auto& line) { return line.first == flags; };
  if (lines_.size() >= max_offers || std::ranges::any_of(lines_, is_same)) return;
  std::string example;
  const auto look_at = [&](const TableRow& row) {
    if (example.empty() && row.line >= example_line_)
      example = sentence_for(reading, row, table.wanted());
  };
  std::ranges::for_each(table.sample(), look_at);
  if (example.empty()) table.for_each_row(look_at);
  lines_.emplace_back(flags, example);
}

void FlagSuggestions::refuse(const MatchTable& table, std::size_t line,
                             const std::string& cause) const {
  std::string text = cause + "\n" + table.names().list_of_columns() + "\n";
  text +=
      lines_.empty()
          ? "Name them with --winner and --loser, or with --sides and then --scores or --verdict."
          : "Give the flags that fit, in place of any others about columns:";
  // Where a screen has no room for all, the last examples go first, and then the last offers.
  std::size_t room =
      screen_bytes - std::min(screen_bytes, text.size() + table.source().name.size() + 100);
  std::size_t shown = 0;
  for (; shown < lines_.size() && lines_[shown].first.size() + 3 <= room; ++shown)
    room -= lines_[shown].first.size() + 3;
  for (const auto& [flags, example] : std::span(lines_).first(shown)) {
    text += "\n  " + flags;
    if (example.empty() || example.size() + 4 > room) continue;
    text += "  # " + example;
    room -= example.size() + 4;
  }
  if (is_square_of_numbers(table)) text += "\n  --input-format matrix  # rows beat columns";
  table.source().fail(line, text);
}

std::string description_of(const MatchTable& table, const Reading& reading) {
  const auto name = [&](std::size_t column) { return table.names().name_of(column); };
  std::string text =
      fmt::format("{} against {}, with ", name(reading.sides[0]), name(reading.sides[1]));
  const char* whom = reading.names_loser ? "loser" : "winner";
  if (reading.kind == Kind::winner_first) {
    text = fmt::format("{} as the winner and {} as the loser", name(reading.sides[0]),
                       name(reading.sides[1]));
  } else if (reading.kind == Kind::two_scores) {
    text +=
        fmt::format("the scores in {} and {}", name(reading.results[0]), name(reading.results[1]));
  } else if (reading.kind == Kind::one_score) {
    text += "the score in " + name(reading.results[0]);
  } else {
    text += fmt::format("the {}{} in {}", whom, reading.by_name ? "'s name" : "",
                        name(reading.results[0]));
  }
  if (reading.count)
    text += (reading.counts_shares ? ", the first side's share in "
                                   : ", the number of such results in ") +
            name(*reading.count);
  if (reading.draw.size() == 1) text += ", draws marked in " + name(reading.draw[0]);
  if (reading.draw.size() == 2)
    text +=
        fmt::format(", a draw where {} equals {}", name(reading.draw[0]), name(reading.draw[1]));
  if (!reading.tiebreak.empty()) text += ", draws decided by " + name(reading.tiebreak[0]);
  return text;
}

}  // namespace tfvs::io
