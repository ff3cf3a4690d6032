// The readings with the best support are each tried on every row, and have to agree. So does the
// chosen one with and without any column that may qualify it. Otherwise the user is asked.

#include "tfvs/io/tables/application/matches.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/io/tables/application/flag_suggestions.hpp"
#include "tfvs/io/tables/application/parsed_results.hpp"
#include "tfvs/io/tables/inference/candidates.hpp"
#include "tfvs/io/tables/inference/odd_names.hpp"
#include "tfvs/io/tables/inference/qualifiers.hpp"
#include "tfvs/io/tables/inference/rules.hpp"
#include "tfvs/io/tables/inference/side_columns.hpp"
#include "tfvs/io/tables/inference/tiebreaks.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/win_matrix.hpp"

namespace tfvs::io {
namespace {

constexpr std::size_t max_named_unused = 12;

bool are_equal(const Instance& a, const Instance& b) {
  return a.names == b.names && a.digraph == b.digraph;
}

std::vector<Candidate> ranked_candidates(const MatchTable& table) {
  std::vector<ColumnPair> pairs = possible_sides(table);
  pairs.resize(std::min(pairs.size(), rules::max_side_pairs));
  std::vector<Candidate> all;
  for (const ColumnPair& sides : pairs)
    std::ranges::move(candidates_for(table, sides), std::back_inserter(all));
  // Of those that are merely possible, a column named for the result comes first, then scores.
  std::ranges::stable_sort(all, std::greater(), [](const Candidate& one) {
    const bool is_possible = one.support == Support::possible;
    return std::tuple(one.support, is_possible && !one.doubt.empty(),
                      is_possible && one.reading.kind == Reading::Kind::two_scores);
  });
  return all;
}

void offer_all(FlagSuggestions& suggestions, const MatchTable& table,
               std::span<const Candidate> candidates, const std::string& more = "") {
  for (const Candidate& one :
       candidates.first(std::min(candidates.size(), 2 * rules::max_tried_readings)))
    suggestions.add(table, one.reading, more);
}

[[noreturn]] void ask_about_header(const MatchTable& without) {
  const Table& table = without.table();
  const MatchTable with(table, {table.sample().front(), 0, 1});
  FlagSuggestions suggestions;
  offer_all(suggestions, with, ranked_candidates(with), " --header yes");
  offer_all(suggestions, without, ranked_candidates(without), " --header no");
  suggestions.refuse(with, with.top_line(),
                     "cannot tell whether this line is a header or a result");
}

class MatchReader {
 public:
  explicit MatchReader(const MatchTable& table)
      : table_(table), source_(table.source()), candidates_(ranked_candidates(table)) {}

  Instance read() const {
    const std::vector<Candidate> competing = best_supported();
    const Choice choice = choose_among(competing);
    const ParsedResults& parsed = choice.parsed;
    if (parsed.marked().count > 0) ask_about_marks(parsed);
    if (!parsed.has_results()) {
      parsed.note_skipped_rows();
      source_.fail(table_.sample().front().line,
                   "there are no matches in this file: each row is a loop, or lacks a side");
    }
    Instance instance = parsed.instance();
    std::vector<std::string> warnings = choice.full.warnings;
    settle_doubts(choice, instance, warnings);
    if (auto warning = unused_tiebreaks(table_, parsed.reading())) warnings.push_back(*warning);
    report(parsed);
    for (const std::string& warning : warnings) source_.note("warning: " + warning);
    return instance;
  }

 private:
  struct Choice {
    Reading bare;
    QualifiedReading full;
    ParsedResults parsed;
  };

  [[noreturn]] void ask(std::size_t line, const std::string& cause,
                        std::span<const Candidate> offered, std::size_t example_line = 0) const {
    FlagSuggestions suggestions(example_line);
    offer_all(
        suggestions, table_, offered,
        table_.has_header() && !table_.table().has_keys() && source_.options.dialect.has_header
            ? " --header yes"
            : "");
    suggestions.refuse(table_, line, cause);
  }

  std::vector<Candidate> best_supported() const {
    const auto unexplained = std::ranges::find_if(candidates_, [](const Candidate& one) {
      return one.support == Support::possible && !one.doubt.empty();
    });
    const Support best = candidates_.empty() ? Support::possible : candidates_.front().support;
    const auto is_supported = [&](const Candidate& one) {
      return one.support == Support::stated &&
             (one.reading.results.size() != 1 ||
              table_[one.reading.results[0]].role != Role::some_result);
    };
    if (best == Support::possible && !table_.has_header() && could_have_header(table_.table()))
      ask_about_header(table_);
    if (unexplained != candidates_.end() && std::ranges::none_of(candidates_, is_supported))
      ask(table_.top_line(), unexplained->doubt, candidates_);
    if (best == Support::possible)
      ask(table_.top_line(), "cannot tell which columns say who won", candidates_);
    std::vector<Candidate> competing;
    std::ranges::copy_if(candidates_, std::back_inserter(competing), [&](const Candidate& one) {
      const bool is_custom = candidates_.front().reading.kind == Reading::Kind::winner_first &&
                             one.support == Support::evident;
      const bool names_a_side = best == Support::evident && one.reading.by_name &&
                                !one.reading.names_loser && one.doubt.empty() &&
                                rules::repeats_a_side(table_, one.reading.results[0],
                                                      {one.reading.sides[0], one.reading.sides[1]});
      return one.support == best || is_custom || names_a_side;
    });
    if (competing.size() > rules::max_tried_readings)
      ask(table_.top_line(), "the table can be read in many ways", competing);
    return competing;
  }

  Choice try_reading(const Reading& reading) const {
    QualifiedReading full = qualified(table_, reading);
    ParsedResults parsed(table_, full.reading);
    return {reading, std::move(full), std::move(parsed)};
  }

  Choice choose_among(const std::vector<Candidate>& competing) const {
    std::vector<Choice> tried;
    tried.reserve(competing.size());
    for (const Candidate& one : competing) tried.push_back(try_reading(one.reading));
    const auto best = std::ranges::max_element(tried, {}, [](const Choice& one) {
      return std::pair(one.parsed.unreadable().count == 0, one.parsed.decided());
    });
    if (const SkippedLines& odd = best->parsed.unreadable(); odd.count > 0) {
      if (best->parsed.marked().count > 0) ask_about_marks(best->parsed);
      ask(odd.first_line,
          fmt::format("{}, reading {}", odd.first_text, description_of(table_, best->full.reading)),
          competing);
    }
    for (std::size_t i = 0; i < tried.size(); ++i) {
      const ParsedResults& other = tried[i].parsed;
      const std::size_t line = best->parsed.first_difference(other);
      if (line == 0 || (other.unreadable().count > 0 &&
                        rules::is_ruled_out_by_odd_cell(other.reading(), best->parsed.reading())))
        continue;
      if (other.unreadable().count == 0 && are_equal(best->parsed.instance(), other.instance()))
        continue;
      const std::string both = fmt::format("the table can be read in two ways: {}; or {}",
                                           description_of(table_, best->full.reading),
                                           description_of(table_, other.reading()));
      ask(line, competing[i].doubt.empty() ? both : competing[i].doubt, competing, line);
    }
    return std::move(*best);
  }

  [[noreturn]] void ask_about_marks(const ParsedResults& parsed) const {
    source_.fail(parsed.marked().first_line,
                 in_quotes(parsed.marked().first_text) + " could be a result or a comment\n" +
                     table_.names().list_of_columns() +
                     "\nGive the flags that fit:\n  --comments yes  # lines that begin with # or % "
                     "are skipped\n  --comments no  # they are results");
  }

  // Flags that state the result are obeyed, so then a doubt is only a warning.
  void settle_doubts(const Choice& choice, const Instance& instance,
                     std::vector<std::string>& warnings) const {
    const bool is_told = is_told_the_result(table_.wanted());
    const auto raise = [&](std::size_t line, const std::string& what) {
      if (!is_told) ask(line, what, std::vector<Candidate>{{choice.bare}});
      warnings.push_back(what);
    };
    if (const auto sign = sign_of_no_direction(table_);
        sign && choice.bare.kind == Reading::Kind::winner_first)
      raise(sign->first, sign->second + ", so they do not say who won");
    if (choice.full.possible_qualifiers.size() > rules::max_tried_readings)
      raise(table_.top_line(), "too many columns may count the results or mark draws");
    for (const PossibleQualifier& doubt :
         std::span(choice.full.possible_qualifiers)
             .first(std::min(choice.full.possible_qualifiers.size(), rules::max_tried_readings))) {
      const ParsedResults other(table_, doubt.applied_to(choice.full.reading));
      if (other.unreadable().count > 0 || are_equal(instance, other.instance())) continue;
      const std::string what = doubt.what + ", and that would change who beat whom";
      const bool is_remote = doubt.is_share && (table_[*doubt.count].role == Role::count ||
                                                table_[*doubt.count].role == Role::amount ||
                                                !may_come_from_shares(instance.digraph));
      is_remote ? warnings.push_back(what + "; if so, give --shares yes")
                : raise(table_.top_line(), what);
    }
  }

  void report(const ParsedResults& parsed) const {
    const Reading& reading = parsed.reading();
    std::string example;
    for (const TableRow& row : table_.sample()) {
      const bool is_win = is_decided(reading.outcome(row));
      if (!is_win && !example.empty()) continue;
      const std::string sentence = sentence_for(reading, row, table_.wanted());
      if (sentence.empty()) continue;
      example = "; " + sentence;
      if (is_win) break;
    }
    source_.note("reading " + description_of(table_, reading) + example);
    std::vector<std::string> unused;
    const std::vector<std::size_t> used = reading.used_columns();
    for (std::size_t column = 0; column < table_.width(); ++column) {
      if (std::ranges::count(used, column) == 0) unused.push_back(table_.names().name_of(column));
    }
    const std::size_t more = unused.size() - std::min(unused.size(), max_named_unused);
    unused.resize(unused.size() - more);
    if (!unused.empty())
      source_.note(fmt::format("not using {}{}", fmt::join(unused, ", "),
                               more == 0 ? "" : fmt::format(" and {} more", more)));
    parsed.note_skipped_rows();
  }

  const MatchTable& table_;
  const Source& source_;
  std::vector<Candidate> candidates_;
};

}  // namespace

Instance read_matches(const Table& table) {
  const MatchTable matches(table, find_heading(table));
  if (matches.sample().empty()) {
    table.for_each_row(0, [](const TableRow&) {});
    table.source().fail(matches.top_line(), "there are no matches in this file");
  }
  if (!has_match_header(table)) require_plain_names(table, matches.heading().first_result);
  if (matches.heading().basis == Heading::Basis::doubtful) ask_about_header(matches);
  return MatchReader(matches).read();
}

}  // namespace tfvs::io
