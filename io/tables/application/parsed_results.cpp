#include "tfvs/io/tables/application/parsed_results.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <deque>
#include <numeric>
#include <unordered_map>

#include "tfvs/io/majority.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// Small enough that the largest file cannot overflow a total.
constexpr unsigned long max_count = 4'000'000'000;
constexpr std::size_t max_kept_lone_rows = 1000;

bool is_nobody(std::string_view cell, const Columns& wanted) {
  if (wanted.missing.empty()) return means_nobody(cell);
  return cell.empty() || std::ranges::count(wanted.missing, cell) > 0;
}

std::string text_of(const TableRow& row) {
  return fmt::format("{}", fmt::join(row.cells, ","));
}

}  // namespace

class ParsedResults::Reader {
 public:
  explicit Reader(ParsedResults& parsed)
      : sheet_(parsed),
        table_(*parsed.table_),
        source_(table_.source()),
        reading_(parsed.reading_) {
    cells_needed_ = 1 + std::max(reading_.results.empty() ? 0 : std::ranges::max(reading_.results),
                                 std::ranges::max(reading_.sides));
    most_cells_ =
        std::max(table_.width(), table_.has_header() ? table_.header().cells.size()
                                                     : table_.sample().front().cells.size());
    // Among country codes, NA is Namibia.
    na_is_a_name_ = table_.wanted().missing.empty() &&
                    table_.mostly(reading_.sides[0], [&](const TableRow& row) {
                      return std::ranges::all_of(reading_.sides, [&](std::size_t side) {
                        return row[side].size() == 2 &&
                               row[side].find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == npos;
                      });
                    });
  }

  void read() {
    const auto lines = static_cast<std::size_t>(std::ranges::count(source_.text, '\n'));
    sheet_.results_.reserve(lines + 1);
    sheet_.comments_ = table_.for_each_row([&](const TableRow& row) { take(row); });
    for (const TableRow& row : lone_rows_) refuse_if_a_result(row);
    if (!table_.has_header())
      std::ranges::for_each(table_.table().titles(),
                            [&](const TableRow& row) { refuse_if_a_result(row); });
    refuse_misplaced_header();
    sort_names();
  }

 private:
  bool is_missing(std::string_view cell) const {
    return is_nobody(cell, table_.wanted()) && !(na_is_a_name_ && cell == "NA");
  }

  void skip(SkippedLines& kind, const TableRow& row) {
    kind.add(row.line, kind.count == 0 ? text_of(row) : "");
  }

  std::uint16_t vertex_of(std::string_view name, std::size_t line) {
    if (const auto known = vertex_named_.find(name); known != vertex_named_.end())
      return known->second;
    if (name.find('\n') != npos)
      source_.fail(line, "a name runs over several lines; is a quotation mark not closed?");
    source_.require_order_in_limit(line, names_.size() + 1);
    const auto v = static_cast<std::uint16_t>(names_.size());
    return vertex_named_[names_.emplace_back(name)] = v;
  }

  void take(const TableRow& row) {
    last_line_ = row.line;
    if (table_.repeats_header(row)) return skip(sheet_.headers_, row);
    if (table_.table().may_be_comment(row)) skip(sheet_.marked_, row);
    const std::string_view first = row[reading_.sides[0]];
    const std::string_view second = row[reading_.sides[1]];
    if ((first.empty() || second.empty()) && row.filled() == 1) {
      if (row.cells.size() == 1 && lone_rows_.size() < max_kept_lone_rows)
        lone_rows_.push_back(store_.keep(row));
      return skip(sheet_.sections_, row);
    }
    if (row.cells.size() < cells_needed_ ||
        (row.cells.size() > most_cells_ && row.width() > most_cells_))
      return refuse_width(row);
    if (is_missing(first) || is_missing(second) || first == second) {
      for (const std::string_view name : {first, second}) {
        if (!is_missing(name) && !means_draw(name)) vertex_of(name, row.line);
      }
      return skip(first == second && !is_missing(first) ? sheet_.loops_ : sheet_.byes_, row);
    }
    add_result(row, vertex_of(first, row.line), vertex_of(second, row.line));
  }

  void refuse_width(const TableRow& row) const {
    if (table_.table().may_be_comment(row)) return;
    if (row.cells.size() < cells_needed_)
      source_.fail(row.line, fmt::format("truncated row: it has {} cells, and the first has {}",
                                         row.cells.size(), most_cells_));
    source_.fail(row.line, fmt::format("this row has {} cells, and the first has {}; a name with "
                                       "the delimiter in it needs quotation marks",
                                       row.width(), most_cells_));
  }

  void add_result(const TableRow& row, std::uint16_t first, std::uint16_t second) {
    MatchOutcome outcome = reading_.outcome(row);
    if (outcome == MatchOutcome::second_won) {
      std::swap(first, second);
      outcome = MatchOutcome::first_won;
    }
    if (outcome == MatchOutcome::unplayed) skip(sheet_.unplayed_, row);
    if (outcome == MatchOutcome::unreadable) note_unreadable(row);
    if (reading_.count) sheet_.counts_.push_back(is_decided(outcome) ? count_in(row) : 0);
    sheet_.decided_ += is_decided(outcome) ? 1U : 0U;
    sheet_.results_.push_back({static_cast<std::uint32_t>(row.line), first, second});
    sheet_.outcomes_.push_back(outcome);
  }

  void note_unreadable(const TableRow& row) {
    std::vector<std::string> cells;
    for (const std::size_t column : reading_.results) {
      cells.push_back(in_quotes(row[column]));
      std::vector<std::string>& words = sheet_.unreadable_words_;
      const bool is_odd = reading_.results.size() == 1 || !points_in(row[column]);
      if (is_odd && words.size() <= max_listed_words && std::ranges::count(words, row[column]) == 0)
        words.emplace_back(row[column]);
    }
    sheet_.unreadable_.add(
        row.line, fmt::format("cannot tell the result from {}", fmt::join(cells, " and ")));
  }

  std::uint32_t count_in(const TableRow& row) {
    const std::string_view cell = row[*reading_.count];
    const auto whole = parse_natural(cell.ends_with(".0") ? cell.substr(0, cell.size() - 2) : cell);
    if (whole && *whole <= max_count && !reading_.counts_shares)
      return static_cast<std::uint32_t>(*whole);
    const std::optional<Rational> number = parse_decimal(cell);
    const bool may_group_thousands =
        cell.size() > 4 && cell[cell.size() - 4] == ',' && cell[0] != '0';
    const unsigned long most = reading_.counts_shares ? 1 : max_count;
    if (!number || *number < 0 || *number > most || may_group_thousands) {
      sheet_.unreadable_.add(row.line,
                             fmt::format("{} is not a {} from 0 to {}", in_quotes(cell),
                                         reading_.counts_shares ? "share" : "count", most));
      return 0;
    }
    sheet_.fractions_.emplace_back(sheet_.results_.size(), *number);
    return 0;
  }

  // A line without the delimiter passes for a heading, unless it shows signs of being a result.
  void refuse_if_a_result(const TableRow& row) const {
    const std::string_view text = row.first_filled();
    if (row.line > table_.top_line() &&
        (vertex_named_.contains(text) || (row.line == last_line_ && text.find(' ') == npos)))
      source_.fail(row.line, "truncated row: a side is missing");
    for (const char delimiter : {',', ';', '\t', '|', ' '}) {
      Splitter splitter(text, delimiter);
      if (!splitter.next_line() || splitter.cut().cells.size() != table_.width()) continue;
      const TableRow& cut = splitter.cut();
      const bool has_a_name = vertex_named_.contains(cut[reading_.sides[0]]) ||
                              vertex_named_.contains(cut[reading_.sides[1]]);
      if (!has_a_name && (table_.has_header() || table_.table().titles().size() < 4)) continue;
      source_.fail(
          row.line,
          fmt::format("{} looks like a result, with another delimiter than the other rows; use one "
                      "throughout, or --delimiter space for both spaces and tabs",
                      in_quotes(text)));
    }
  }

  // Sorting a file moves its header down.
  void refuse_misplaced_header() const {
    for (const TableRow& row : std::span(table_.table().sample()).first(table_.heading().titles)) {
      const std::string_view first = row[reading_.sides[0]];
      const std::string_view second = row[reading_.sides[1]];
      if (!first.empty() && !second.empty() &&
          (vertex_named_.contains(first) || vertex_named_.contains(second)))
        source_.fail(row.line,
                     fmt::format("this looks like a result, but stands above the header on line {}",
                                 table_.top_line()));
    }
    const auto has = [&](std::initializer_list<std::string_view> spellings) {
      return std::ranges::any_of(
          spellings, [&](std::string_view name) { return vertex_named_.contains(name); });
    };
    if (has({"winner", "Winner"}) && has({"loser", "Loser"}) && !source_.options.dialect.has_header)
      source_.fail(0,
                   "\"winner\" and \"loser\" are among the names, so a header may stand among the "
                   "results; if not, give --header yes or --header no");
  }

  void sort_names() {
    std::vector<std::uint16_t> by_name(names_.size());
    std::iota(by_name.begin(), by_name.end(), 0);
    std::ranges::sort(by_name, {}, [&](std::uint16_t v) { return std::string_view(names_[v]); });
    std::vector<std::uint16_t> place(names_.size());
    for (const std::uint16_t v : by_name) {
      place[v] = static_cast<std::uint16_t>(sheet_.names_.size());
      sheet_.names_.push_back(names_[v]);
    }
    for (Result& result : sheet_.results_)
      result = {result.line, place[result.first], place[result.second]};
  }

  ParsedResults& sheet_;
  const MatchTable& table_;
  const Source& source_;
  const Reading& reading_;
  std::size_t cells_needed_;
  std::size_t most_cells_;
  bool na_is_a_name_;
  std::size_t last_line_ = 0;
  std::deque<std::string> names_;
  std::unordered_map<std::string_view, std::uint16_t> vertex_named_;
  RowStore store_;
  std::vector<TableRow> lone_rows_;
};

ParsedResults::ParsedResults(const MatchTable& table, Reading reading)
    : table_(&table), reading_(std::move(reading)) {
  Reader(*this).read();
}

std::size_t ParsedResults::first_difference(const ParsedResults& other) const {
  if (names_ != other.names_ || results_.size() != other.results_.size()) return table_->top_line();
  for (std::size_t i = 0; i < results_.size(); ++i) {
    const MatchOutcome theirs = other.outcomes_[i];
    if (theirs == MatchOutcome::unreadable || theirs == MatchOutcome::unplayed) continue;
    if (is_decided(theirs) != is_decided(outcomes_[i]) ||
        (is_decided(theirs) && results_[i].first != other.results_[i].first))
      return results_[i].line;
  }
  return 0;
}

template <class Number>
Instance ParsedResults::instance_by() const {
  PairResults<Number> all;
  all.reserve(decided_ + fractions_.size());
  for (std::size_t i = 0; i < results_.size(); ++i) {
    if (is_decided(outcomes_[i]))
      all.add(results_[i].first, results_[i].second,
              static_cast<Number>(counts_.empty() ? 1 : counts_[i]));
  }
  if constexpr (std::is_same_v<Number, Rational>) {
    for (const auto& [i, amount] : fractions_) {
      all.add(results_[i].first, results_[i].second, amount);
      if (reading_.counts_shares) all.add(results_[i].second, results_[i].first, 1 - amount);
    }
  }
  return std::move(all).instance(names_, table_->source().options);
}

Instance ParsedResults::instance() const {
  if (counts_.empty()) return instance_by<std::int32_t>();
  return fractions_.empty() ? instance_by<long>() : instance_by<Rational>();
}

void ParsedResults::note_skipped_rows() const {
  const Source& source = table_->source();
  table_->table().note_titles(table_->heading().titles);
  comments_.tell(source, "as a comment");
  headers_.tell(source, "as a repeat of the header");
  sections_.tell(source, "as a heading, with one cell only");
  byes_.tell(source, "as a bye, with a side missing");
  loops_.tell(source, "as a loop, in which an item plays itself");
  unplayed_.tell(source, "as unplayed, with no result");
}

std::string sentence_for(const Reading& reading, const TableRow& row, const Columns& wanted) {
  const MatchOutcome outcome = reading.outcome(row);
  std::array names{row[reading.sides[0]], row[reading.sides[1]]};
  if (outcome > MatchOutcome::draw || names[0] == names[1] || is_nobody(names[0], wanted) ||
      is_nobody(names[1], wanted))
    return "";
  if (outcome == MatchOutcome::second_won) std::swap(names[0], names[1]);
  const std::string times =
      reading.count && outcome != MatchOutcome::draw
          ? (reading.counts_shares ? ", with a share of " : ", with a count of ") +
                abridged(row[*reading.count])
          : "";
  return fmt::format("line {}: {} {} {}{}", row.line, abridged(names[0]),
                     outcome == MatchOutcome::draw ? "drew with" : "beat", abridged(names[1]),
                     times);
}

}  // namespace tfvs::io
