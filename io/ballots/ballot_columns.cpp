#include "tfvs/io/ballots/ballot_columns.hpp"

#include <algorithm>
#include <set>

#include "tfvs/io/ballots/ranking.hpp"
#include "tfvs/io/tables/inference/header_words.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

bool names_a_voter(std::string_view header) {
  const std::string whole_key = header_key(header);
  std::string_view key = whole_key;
  for (const std::string_view ending : {"id", "number", "no", "nr"}) {
    if (key == ending) return true;
    if (key.ends_with(ending)) key.remove_suffix(ending.size());
  }
  return is_among(key,
                  "voter ballot respondent judge rater user participant subject name index "
                  "timestamp date precinct");
}

bool names_a_number_of_voters(std::string_view header) {
  return is_among(header_key(header), "count counts freq frequency voters votes ballots weight");
}

// The 2 of "second choice", "2nd" and "Rank 2". A header that names no choice has none.
std::optional<std::uint64_t> place_of_choice(std::string_view header) {
  const std::string key = header_key(header);
  const auto has = [&](std::string_view word) { return key.find(word) != npos; };
  const bool says_choice = has("choice") || has("rank") || has("pref");
  std::string_view ordinals = "first second third fourth fifth sixth seventh eighth ninth tenth";
  for (std::uint64_t place = 1; !ordinals.empty(); ++place) {
    if (const std::string_view word = take_word(ordinals); says_choice ? has(word) : key == word)
      return place;
  }
  if (!says_choice && (!doubled_rank_in(header) || is_number(header))) return std::nullopt;
  const std::string_view to_last_digit = header.substr(0, header.find_last_of("0123456789") + 1);
  if (!to_last_digit.empty())
    return parse_natural(to_last_digit.substr(to_last_digit.find_last_not_of("0123456789") + 1));
  if (has("last") || has("least") || has("worst")) return UINT64_MAX;
  return has("top") || has("best") ? std::optional(1) : std::nullopt;
}

bool names_a_choice(std::string_view header) {
  return place_of_choice(header).has_value();
}

// A table of judges often ends with the places that their ranks add up to.
bool names_the_outcome(std::string_view header) {
  const std::string key = header_key(header);
  return key.starts_with("final") || key.starts_with("overall") ||
         is_among(key, "place position rank ranking result points score median");
}

bool is_text(std::string_view cell) {
  return !doubled_rank_in(cell);
}

}  // namespace

std::optional<std::uint32_t> doubled_rank_in(std::string_view cell) {
  constexpr std::size_t most_digits = 9;
  const std::size_t digits = std::min(cell.find_first_not_of("0123456789"), cell.size());
  if (digits == 0 || digits > most_digits) return std::nullopt;
  const auto whole = static_cast<std::uint32_t>(parse_natural(cell.substr(0, digits)).value_or(0));
  std::string_view rest = cell.substr(digits);
  if (rest.empty() || rest == "." || rest.starts_with(" (") ||
      is_among(ascii_lower(take_word(rest)), "st nd rd th"))
    return 2 * whole;
  const Rational doubled = 2 * parse_decimal(cell).value_or(-1);
  if (doubled.get_den() != 1 || !doubled.get_num().fits_uint_p()) return std::nullopt;
  return static_cast<std::uint32_t>(doubled.get_num().get_ui());
}

bool names_a_summary(std::string_view label) {
  return is_among(header_key(label), "total totals grandtotal sum mean average");
}

BallotColumns::BallotColumns(const Table& table, Format format) : table_(table), format_(format) {
  const std::vector<TableRow>& sample = table.sample();
  if (sample.empty()) table.source().fail(0, "holds no table of ballots");
  const ReadOptions& options = table.source().options;
  if (table.has_keys() || options.dialect.has_header.value_or(begins_with_header())) {
    header_ = sample.front();
    // R leaves out the corner above the names of the rows.
    if (!rows().empty() && rows().front().width() == header_.cells.size() + 1)
      header_.cells.insert(header_.cells.begin(), "");
  }
  width_ = header_.width();
  for (const TableRow& row : rows()) width_ = std::max(width_, row.width());
  are_headed_as_choices_ =
      format == Format::choices && std::ranges::count_if(header_.cells, names_a_choice) > 1;
  if (format == Format::ranks_by_column) find_item_names();

  std::set<std::size_t> ignored;
  for (const std::string& name : options.columns.ignored)
    ignored.insert(names().column_named(name));
  if (!options.columns.count.empty()) count_ = names().column_named(options.columns.count);
  for (std::size_t column = 0; column < width_; ++column) {
    if (ignored.contains(column) || count_ == column || item_names_ == column) continue;
    if (!count_ && !has_voters_in_columns() && names_a_number_of_voters(header_[column]) &&
        !mostly(column, is_text)) {
      count_ = column;
    } else {
      (is_used(column) ? used_ : unused_).push_back(column);
    }
  }
  if (are_headed_as_choices_)
    std::ranges::stable_sort(used_, {},
                             [&](std::size_t column) { return place_of_choice(header_[column]); });
}

// Below a header, the items may have numbers for names.
void BallotColumns::find_item_names() {
  for (std::size_t column = 0; column < width_ && !item_names_; ++column) {
    if (mostly(column, is_text)) item_names_ = column;
  }
  if (!item_names_ && has_header()) item_names_ = 0;
}

bool BallotColumns::is_blank(std::string_view cell) const {
  const std::vector<std::string>& missing = table_.source().options.columns.missing;
  if (!missing.empty()) return cell.empty() || std::ranges::count(missing, cell) > 0;
  return cell.empty() || means_nobody(cell) ||
         is_among(ascii_lower(cell), "- skipped undervote overvote");
}

bool BallotColumns::mostly(std::size_t column,
                           const std::function<bool(std::string_view)>& test) const {
  // Every table is tried as ballots, so this has to be cheap.
  std::size_t cells_left = 40;
  long lead = 0;
  for (const TableRow& row : rows()) {
    if (is_blank(row[column])) continue;
    lead += test(row[column]) ? 1 : -1;
    if (--cells_left == 0) break;
  }
  return lead > 0;
}

bool BallotColumns::begins_with_header() const {
  const TableRow& top = table_.sample().front();
  const std::span<const TableRow> below = std::span(table_.sample()).subspan(1);
  if (names_a_voter(top[0]) || (top[0].empty() && top.filled() + 1 == top.cells.size()))
    return true;
  return format_ == Format::ranks || format_ == Format::ranks_by_column
             ? is_header_of_ranks(top, below)
             : is_header_of_choices(top, below);
}

// The items of a first ballot turn up again further down, and the words of a header do not.
bool BallotColumns::is_header_of_choices(const TableRow& top,
                                         std::span<const TableRow> below) const {
  if (has_voters_in_columns() && has_column_of_places())
    return top[0] != "1" && place_of_choice(top[0]) != 1;
  if (std::ranges::any_of(top.cells, has_preference)) return false;
  const std::set<std::string_view> words(top.cells.begin(), top.cells.end());
  // A header names no voter twice, but voters often share their first choice.
  if (has_voters_in_columns() && words.size() < top.filled() && is_text(top[1])) return false;
  return !below.empty() && std::ranges::none_of(below, [&](const TableRow& row) {
    return std::ranges::any_of(
        row.cells, [&](std::string_view cell) { return !cell.empty() && words.contains(cell); });
  });
}

bool BallotColumns::is_header_of_ranks(const TableRow& top, std::span<const TableRow> below) const {
  const std::string_view last = top[top.width() - 1];
  // Voters who are numbered in a header would give one item the ranks 1, 2, 3 and so on.
  const bool numbers_voters =
      has_voters_in_columns() && top[1] == "1" && parse_natural(last) == top.width() - 1 &&
      std::ranges::any_of(below, [](const TableRow& row) { return row[1] == "1"; });
  return numbers_voters || std::ranges::all_of(std::span(top.cells).subspan(1), is_text);
}

// A column of voters' names has a different text in each row, and no other column has any of them.
bool BallotColumns::labels_the_voters(std::size_t column) const {
  std::set<std::string_view> labels;
  for (const TableRow& row : rows()) labels.insert(row[column]);
  return rows().size() > 2 && labels.size() == rows().size() && !mostly(column, has_preference) &&
         std::ranges::all_of(rows(), [&](const TableRow& row) {
           return std::ranges::count_if(
                      row.cells, [&](std::string_view cell) { return labels.contains(cell); }) == 1;
         });
}

// Whether the first column numbers the places, with cells such as 1, 2, 3 or "first choice". Its
// top cell may be a header.
bool BallotColumns::has_column_of_places() const {
  std::uint64_t place = 0;
  for (const TableRow& row : table_.sample()) {
    const bool is_next = parse_natural(row[0]) == place + 1 || place_of_choice(row[0]) == place + 1;
    if (!is_next && &row != &table_.sample().front()) return false;
    place += is_next ? 1 : 0;
  }
  return place > 0;
}

bool BallotColumns::is_used(std::size_t column) const {
  if (is_among(header_key(header_[column]), "note notes comment comments remark remarks"))
    return false;
  if (format_ == Format::ranks) return holds_ranks_of_an_item(column);
  if (format_ == Format::ranks_by_column) return holds_ranks_by_a_voter(column);
  if (format_ == Format::choices) return holds_one_choice_of_each_voter(column);
  return holds_choices_by_a_voter(column);
}

bool BallotColumns::holds_ranks_of_an_item(std::size_t column) const {
  if (is_headed_as_voter_ids(column) || mostly(column, is_text)) return false;
  const auto exceeds_width = [&](std::string_view cell) {
    return doubled_rank_in(cell) > 2 * width_;
  };
  // If only the first column has numbers that are too large to be ranks, they identify the voters.
  return !(column == 0 && mostly(0, exceeds_width) && !mostly(1, exceeds_width));
}

bool BallotColumns::holds_ranks_by_a_voter(std::size_t column) const {
  return !mostly(column, is_text) && !names_a_summary(header_[column]) &&
         !(width_ > 2 && names_the_outcome(header_[column]));
}

bool BallotColumns::holds_one_choice_of_each_voter(std::size_t column) const {
  if (are_headed_as_choices_) return names_a_choice(header_[column]);
  if (is_headed_as_voter_ids(column)) return false;
  const bool is_number_among_names =
      mostly(column, is_number) && !(mostly(0, is_number) && mostly(1, is_number));
  return !is_number_among_names && !mostly(column, is_date) &&
         !(column == 0 && labels_the_voters(0));
}

bool BallotColumns::holds_choices_by_a_voter(std::size_t column) const {
  const bool has_names = mostly(0, is_text) || mostly(1, is_text) || mostly(width_ - 1, is_text);
  return !(column == 0 && has_column_of_places()) && !(has_names && mostly(column, is_number));
}

// Whether the header says that the column identifies the voters. An empty first cell says so too,
// since pandas and R write the names of the rows below one.
bool BallotColumns::is_headed_as_voter_ids(std::size_t column) const {
  if (column == 0 && has_header() && header_[0].empty()) return true;
  // Only in the first column is "No" short for a number, and not an answer.
  const bool is_answer = column > 0 && header_key(header_[column]) == "no";
  return names_a_voter(header_[column]) && !is_answer;
}

}  // namespace tfvs::io
