#include "tfvs/io/ballots/ranking_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

#include "tfvs/io/ballots/ballot_box.hpp"
#include "tfvs/io/ballots/ranking.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// The parts of a ballot's line that can be told apart without a look at any other line.
struct BallotLine {
  std::string_view ranking;
  /// As in `3: ash > elm` and `ash > elm * 3`.
  std::string_view count{};
  /// As in `ash > elm ^2`.
  std::string_view weight{};
  bool follows_colon = false;
};

// ABIF has `=ID:[Name]` for a candidate, and JSON in braces for facts about the election.
bool is_declaration(std::string_view line) {
  return line.starts_with('=') || line.starts_with("{\"");
}

std::string_view take_number_after(char mark, std::string_view& text) {
  const std::size_t at = text.rfind(mark);
  const std::string_view number = at == npos ? "" : trimmed(text.substr(at + 1));
  if (!consists_of(number, "0123456789.")) return {};
  text = trimmed(text.substr(0, at));
  return number;
}

BallotLine ballot_on(std::string_view line) {
  // The # in "Team #2" begins no comment.
  if (const std::size_t mark = line.find(" #");
      mark != npos && !is_digit(line[std::min(mark + 2, line.size() - 1)]))
    line = trimmed(line.substr(0, mark));
  if (const std::size_t tags = line.find("||"); tags != npos) line = trimmed(line.substr(tags + 2));
  BallotLine ballot{line};
  ballot.count = take_number_after('*', ballot.ranking);
  ballot.weight = take_number_after('^', ballot.ranking);
  if (!ballot.count.empty()) return ballot;
  const std::size_t end = ballot.ranking.find_first_of(":*\t");
  std::string_view before = trimmed(ballot.ranking.substr(0, end));
  const std::string_view number = take_word(before);
  if (end != npos && consists_of(number, "0123456789.,") &&
      (before.empty() || is_among(trimmed(before), "voter voters vote votes ballot ballots"))) {
    ballot.count = number;
    ballot.follows_colon = ballot.ranking[end] == ':';
    ballot.ranking = trimmed(ballot.ranking.substr(end + 1));
  } else if (ballot.ranking.rfind(": ") == ballot.ranking.rfind(':')) {
    ballot.count = take_number_after(':', ballot.ranking);
  }
  return ballot;
}

template <class Visit>
void for_each_ballot_line(const Source& source, const Visit& visit) {
  ReadProgress pass(source.options, source.text);
  for (Lines lines(source.text); lines.next_content("#%");) {
    pass.reach(lines.text().data());
    if (!is_declaration(lines.text()) && !visit(ballot_on(lines.text()), lines.number())) return;
  }
}

// A label names the voter, as in `voter 7: ash > elm`, or numbers the line, as in `7. ash > elm`.
std::size_t end_of_label(std::string_view ranking) {
  const std::size_t digits = ranking.find_first_not_of("0123456789");
  if (digits != 0 && digits != npos && is_among(trimmed(ranking.substr(digits, 2)), ". )"))
    return digits + 1;
  const std::size_t end = find_unquoted(ranking, ":>=");
  return end != npos && ranking[end] == ':' ? end + 1 : npos;
}

// Splits "fir 3" or "fir (3)" into the name and the number. The number is empty if absent.
std::pair<std::string_view, std::string_view> trailing_number(std::string_view text) {
  const std::size_t space = text.find_last_of(" \t");
  std::string_view number = space == npos ? "" : text.substr(space + 1);
  if (number.starts_with('(') && number.ends_with(')'))
    number = number.substr(1, number.size() - 2);
  if (!consists_of(number, "0123456789.")) return {text, {}};
  return {trimmed(text.substr(0, space)), number};
}

// Splits "3 ash", "3x ash" or "3,ash" into the number and the name. The number is empty if absent.
std::pair<std::string_view, std::string_view> leading_number(std::string_view text) {
  const std::size_t end = text.find_first_not_of("0123456789");
  if (end == 0 || end == npos) return {{}, text};
  for (const std::string_view mark : {" x ", "x ", " ", ","}) {
    const std::string_view rest = trimmed(text.substr(std::min(end + mark.size(), text.size())));
    if (text.substr(end).starts_with(mark) && rest.find_first_of(">=") != 0)
      return {text.substr(0, end), rest};
  }
  return {{}, text};
}

bool has_loose_comma(std::string_view ranking) {
  return find_unquoted(ranking, ",") != npos && ranking.find('{') == npos && !is_rated(ranking);
}

class RankingReader {
 public:
  explicit RankingReader(const Source& source) : source_(source), box_(source) {}

  Instance read() && {
    read_declarations();
    survey();
    if (has_labels_) source_.note("taking the label before each ranking for the name of its voter");
    for_each_ballot_line(source_, [&](BallotLine ballot, std::size_t line) {
      read_ballot(ballot, line);
      return true;
    });
    if (lines_ >= 3 && counts_up_)
      source_.note(
          "warning: the numbers 1, 2, 3 and so on before the rankings are taken for numbers of "
          "voters; if they only number the lines, delete them");
    if (has_unused_weights_)
      source_.note("warning: the weights after ^ are not used without `#/Weight Allowed: true`");
    return std::move(box_).count();
  }

 private:
  using Endings = std::map<std::string_view, std::set<std::string_view>>;

  void read_declarations() {
    for (Lines lines(source_.text); lines.next_content();) {
      const std::size_t colon = lines.text().find(':');
      if (colon == npos || lines.text().find_first_of("=#") != 0) continue;
      const std::string_view key = trimmed(lines.text().substr(1, colon - 1));
      std::string_view value = lines.text().substr(colon + 1);
      value = trimmed(value.substr(0, find_unquoted(value, "#")));
      if (lines.text().starts_with('=')) {
        box_.item(full_name_[unquoted_name(key)] = unquoted_name(value), lines.number());
        later_names_.insert({unquoted_name(key), unquoted_name(value)});
      } else if (ascii_lower(key) == "/weight allowed") {
        allows_weights_ = ascii_lower(value) == "true";
      } else if (ascii_lower(key) == "/candidates") {
        for (std::size_t end = 0; !value.empty();
             value.remove_prefix(std::min(end + 1, value.size()))) {
          end = std::min(value.find(';'), value.size());
          box_.item(*later_names_.insert(trimmed(value.substr(0, end))).first, lines.number());
        }
      }
    }
  }

  // A number at either end of a ranking may be a count or part of a name, as in "12 Monkeys". The
  // names inside other rankings settle that.
  void survey() {
    for_each_ballot_line(source_, [&](const BallotLine& ballot, std::size_t) {
      return commas_separate_ranks_ = find_unquoted(ballot.ranking, ">") == npos;
    });
    bool all_end_in_numbers = true;
    Endings endings;
    for_each_ballot_line(source_, [&](const BallotLine& ballot, std::size_t) {
      has_labels_ &= end_of_label(ballot.ranking) != npos;
      const std::vector<RankedName> names = parse_ranking(ballot.ranking, commas_separate_ranks_);
      for (std::size_t i = 1; i < names.size(); ++i) {
        later_names_.insert(names[i].name);
        earlier_names_.insert(names[i - 1].name);
      }
      const auto ending = trailing_number(names.back().name);
      all_end_in_numbers &= ballot.count.empty() && !ending.second.empty();
      if (all_end_in_numbers) endings[ending.first].insert(ending.second);
      return true;
    });
    has_counts_at_ends_ = all_end_in_numbers && are_counts(endings);
  }

  // Takes each name that ends a line, with the numbers that follow it there.
  bool are_counts(const Endings& endings) const {
    const bool has_numbered_names = std::ranges::any_of(earlier_names_, [](std::string_view name) {
      return !trailing_number(name).second.empty();
    });
    return std::ranges::any_of(endings, [&](const auto& ending) {
      return earlier_names_.contains(ending.first) ||
             (ending.second.size() > 1 && !has_numbered_names);
    });
  }

  void take_bare_count(BallotLine& ballot) const {
    if (has_counts_at_ends_) {
      std::tie(ballot.ranking, ballot.count) = trailing_number(ballot.ranking);
      return;
    }
    const auto [number, rest] = leading_number(ballot.ranking);
    if (number.empty()) return;
    const std::string_view first =
        parse_ranking(ballot.ranking, commas_separate_ranks_).front().name;
    if (!later_names_.contains(first) && !parse_natural(first))
      ballot = {rest, number, ballot.weight};
  }

  // What was not understood at either end of a line would otherwise make a new item of an old one.
  void refuse_extended_names(const std::vector<RankedName>& names, std::size_t line) const {
    const auto refuse_if_known = [&](std::string_view name, std::string_view part,
                                     std::string_view extra) {
      if (extra.find_first_of("0123456789:") == npos ||
          !(later_names_.contains(part) || earlier_names_.contains(part)))
        return;
      source_.fail(line, fmt::format("cannot tell whether {} is an item of its own, or {} with a "
                                     "count or a label that other lines lack. For an item, add "
                                     "--input-format rankings; a count is written as in `3: a > b`",
                                     in_quotes(name), in_quotes(part)));
    };
    const std::string_view first = names.front().name;
    if (const std::size_t cut = end_of_label(first); cut != npos && !later_names_.contains(first))
      refuse_if_known(first, trimmed(first.substr(cut)), first.substr(0, cut));
    const std::string_view last = names.back().name;
    if (const std::size_t cut = last.rfind(' '); cut != npos && !earlier_names_.contains(last))
      refuse_if_known(last, trimmed(last.substr(0, cut)), last.substr(cut));
  }

  void read_ballot(BallotLine written, std::size_t line) {
    if (has_labels_)
      written.ranking = trimmed(written.ranking.substr(end_of_label(written.ranking)));
    if (written.count.empty()) take_bare_count(written);
    Ballot ballot{written.count.empty() ? 1 : box_.voters_in(written.count, line), {}};
    counts_up_ &= std::cmp_equal(ballot.voters, ++lines_);
    has_unused_weights_ |= !written.weight.empty() && !allows_weights_;
    if (!written.weight.empty() && allows_weights_ &&
        __builtin_mul_overflow(ballot.voters, box_.voters_in(written.weight, line), &ballot.voters))
      source_.fail(line, "the number of voters overflows");
    if (!written.ranking.empty() && written.ranking != "/EMPTY_RANKING/")
      ballot.entries = entries_of(written, line);
    box_.cast(std::move(ballot), line);
  }

  std::vector<Ranked> entries_of(const BallotLine& written, std::size_t line) {
    const std::vector<RankedName> names = parse_ranking(written.ranking, commas_separate_ranks_);
    const std::string_view first = names.front().name;
    if (names.size() == 1 && written.count.empty() && !has_labels_ &&
        !later_names_.contains(first) && !earlier_names_.contains(first))
      source_.fail(line, in_quotes(first) +
                             " stands alone, and no ranking has it. If it is a title, put # before "
                             "it; if it is one voter's ballot, put `1:` before it");
    if (!source_.options.format) {
      if (!commas_separate_ranks_ && has_loose_comma(written.ranking))
        source_.fail(line,
                     "this ranking has a comma, where others have >; if the comma is part of a "
                     "name, add --input-format rankings");
      if (written.ranking.find(" < ") != npos)
        source_.fail(line, "this ranking has <; write the best item first, with > between ranks");
      refuse_extended_names(names, line);
    }
    std::vector<Ranked> entries;
    for (const auto& [name, rank] : names) {
      const auto full = full_name_.find(name);
      entries.push_back({box_.item(full == full_name_.end() ? name : full->second, line), rank});
    }
    return entries;
  }

  const Source& source_;
  BallotBox box_;
  std::map<std::string_view, std::string_view> full_name_;
  bool allows_weights_ = false;
  bool commas_separate_ranks_ = false;
  bool has_labels_ = true;
  bool has_counts_at_ends_ = false;
  // The names that stand after another name or are declared, and those that stand before another.
  std::unordered_set<std::string_view> later_names_;
  std::unordered_set<std::string_view> earlier_names_;
  std::size_t lines_ = 0;
  bool counts_up_ = true;
  bool has_unused_weights_ = false;
};

// As in `a>b a>c b>c`, which is three results.
bool is_row_of_pairs(std::string_view ranking) {
  std::size_t words = 0;
  for (; !ranking.empty(); ++words) {
    const std::string_view word = take_word(ranking);
    if (!has_preference(word) || std::ranges::count(word, '>') != 1) return false;
  }
  return words > 1;
}

}  // namespace

bool has_ranking_lines(const Source& source) {
  constexpr std::size_t sampled_ballots = 200;
  std::size_t lines = 0;
  std::size_t rankings = 0;
  bool differs_from_matches = false;
  bool is_table = false;
  for_each_ballot_line(source, [&](const BallotLine& ballot, std::size_t) {
    const std::string_view text = ballot.ranking;
    const bool has_signs = has_preference(text) && !is_row_of_pairs(text);
    const std::string_view names = leading_number(text).second;
    const bool has_cells = has_loose_comma(names) || find_unquoted(names, ";\t|") != npos;
    // In `3: ash, elm`, the count shows that the commas rank. In `12:30,ash,elm` there is none.
    const bool is_counted = !ballot.count.empty() && !text.empty() && !is_digit(text[0]);
    const bool is_counted_list = is_counted && ballot.follows_colon && text.find(',') != npos &&
                                 text.find_first_of(";\t|") == npos;
    is_table = has_cells && !is_counted_list;
    rankings += has_signs || is_counted_list ? 1U : 0U;
    differs_from_matches |=
        is_counted_list ||
        (has_signs && (is_counted || parse_ranking(text).size() > 2 || text.find(" > ") == npos));
    return !is_table && ++lines < sampled_ballots;
  });
  return !is_table && differs_from_matches && 4 * rankings >= lines;
}

Instance read_ranking_lines(const Source& source) {
  return RankingReader(source).read();
}

}  // namespace tfvs::io
