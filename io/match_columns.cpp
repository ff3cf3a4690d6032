#include "tfvs/io/match_columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "tfvs/io/match_header.hpp"

namespace tfvs {
namespace {

// Guessing from content tries all pairs of columns. A wider table has to name them.
constexpr std::size_t max_guessed_columns = 30;

// Keeps those that satisfy `preferred`, if there are any.
template <class Preferred>
void prefer(std::vector<ColumnPair>& pairs, const Preferred& preferred) {
  if (std::any_of(pairs.begin(), pairs.end(), preferred))
    std::erase_if(pairs, std::not_fn(preferred));
}

class ColumnFinder {
 public:
  ColumnFinder(const Source& source, const TableRow& header, std::span<const TableRow> rows)
      : source_(source),
        wanted_(source.options.columns),
        header_(header),
        rows_(rows),
        pairs_(paired_columns(header)),
        width_(header.cells.empty() ? rows.front().width() : header.width()) {}

  std::vector<Reading> readings() const {
    std::vector<Reading> all;
    for (const ColumnPair& pair : side_pairs()) {
      for (Reading& reading : readings_for(pair)) all.push_back(std::move(reading));
    }
    return all;
  }

 private:
  std::size_t column_named(const std::string& name) const {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < header_.cells.size(); ++column) {
      if (ascii_lower(header_[column]) == ascii_lower(name)) found.push_back(column);
    }
    if (found.size() > 1)
      source_.fail(header_.line, "two columns are named " + in_quotes(name) + "; give a number");
    if (!found.empty()) return found.front();
    const std::uint64_t number = parse_natural(name).value_or(0);
    if (number == 0 || number > width_)
      source_.fail(header_.line, "there is no column " + in_quotes(name));
    return number - 1;
  }

  template <class Test>
  bool mostly(std::size_t column, const Test& test) const {
    long lead = 0;
    for (const TableRow& row : rows_) {
      if (!row[column].empty()) lead += test(row[column]) ? 1 : -1;
    }
    return lead > 0;
  }

  bool holds_names(std::size_t column) const {
    return mostly(
        column, [](std::string_view cell) { return !is_number(cell) && !outcome_of_score(cell); });
  }

  // Names can look like scores too, but then they turn up on both sides.
  bool holds_scores(std::size_t column) const {
    return mostly(column,
                  [](std::string_view cell) { return outcome_of_score(cell).has_value(); }) &&
           holds_names(0);
  }

  bool share_a_name(std::size_t first, std::size_t second) const {
    std::set<std::string_view> names;
    for (const TableRow& row : rows_) names.insert(row[first]);
    return std::any_of(rows_.begin(), rows_.end(),
                       [&](const TableRow& row) { return names.contains(row[second]); });
  }

  std::vector<ColumnPair> side_pairs() const {
    if (wanted_.sides.size() == 2) {
      return {
          {column_named(wanted_.sides[0]), column_named(wanted_.sides[1]), wanted_.winner_first}};
    }
    std::vector<ColumnPair> pairs = pairs_;
    std::erase_if(pairs, [](const ColumnPair& pair) { return is_score_stem(pair.stem); });
    prefer(pairs, [&](const ColumnPair& pair) { return holds_names(pair.first); });
    prefer(pairs, [](const ColumnPair& pair) { return pair.decisive; });
    prefer(pairs, [](const ColumnPair& pair) { return is_side_stem(pair.stem); });
    if (!pairs.empty()) return pairs;
    if (width_ == 2 && header_.cells.empty() && !holds_scores(1)) return {{0, 1, true}};
    for (std::size_t j = 1; j < width_ && width_ <= max_guessed_columns; ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        const bool is_result = names_a_result(header_[i]) || names_a_result(header_[j]);
        if (!is_result && holds_names(i) && holds_names(j)) pairs.push_back({i, j});
      }
    }
    prefer(pairs, [&](const ColumnPair& pair) { return share_a_name(pair.first, pair.second); });
    return pairs;
  }

  std::vector<Reading> readings_for(const ColumnPair& pair) const {
    const std::array sides{pair.first, pair.second};
    if (wanted_.scores.size() == 2) {
      return {{sides,
               Reading::Kind::two_scores,
               {column_named(wanted_.scores[0]), column_named(wanted_.scores[1])}}};
    }
    if (wanted_.scores.size() == 1)
      return {{sides, Reading::Kind::one_score, {column_named(wanted_.scores[0])}}};
    if (!wanted_.verdict.empty())
      return readings_of_column(sides, column_named(wanted_.verdict), header_);
    if (pair.decisive) return {{sides}};
    const std::vector<Reading> named = named_results(sides);
    return named.empty() ? guessed_results(sides) : named;
  }

  std::vector<Reading> named_results(const std::array<std::size_t, 2>& sides) const {
    std::vector<Reading> readings;
    std::vector<std::size_t> score_columns;
    for (const ColumnPair& pair : pairs_) {
      if (is_score_stem(pair.stem))
        readings.push_back({sides, Reading::Kind::two_scores, {pair.first, pair.second}});
    }
    for (std::size_t column = 0; column < width_; ++column) {
      if (is_score_stem(header_key(header_[column])) && mostly(column, is_number))
        score_columns.push_back(column);
      if (!names_a_result(header_[column])) continue;
      for (Reading& reading : readings_of_column(sides, column, header_))
        readings.push_back(std::move(reading));
    }
    // As in "Home,Score,Away,Score".
    if (score_columns.size() == 2) return {scores_in_column_order(sides, score_columns)};
    return readings;
  }

  std::vector<Reading> guessed_results(const std::array<std::size_t, 2>& sides) const {
    std::vector<Reading> readings;
    std::vector<std::size_t> numeric;
    for (std::size_t column = 0; column < width_ && width_ <= max_guessed_columns; ++column) {
      if (column == sides[0] || column == sides[1] ||
          (!header_.cells.empty() && names_no_result(header_[column])))
        continue;
      if (mostly(column, is_number)) {
        numeric.push_back(column);
        continue;
      }
      for (Reading& reading : readings_of_column(sides, column, header_)) {
        const auto fits = std::count_if(rows_.begin(), rows_.end(), [&](const TableRow& row) {
          return reading.outcome(row).value_or(Outcome::unplayed) != Outcome::unplayed;
        });
        if (2 * static_cast<std::size_t>(fits) >= rows_.size())
          readings.push_back(std::move(reading));
      }
    }
    // Scores stand side by side, or each next to its side.
    for (std::size_t i = 0; i + 1 < numeric.size(); ++i) {
      const std::size_t between = numeric[i] + 1;
      const bool around_side =
          numeric[i + 1] == between + 1 && (between == sides[0] || between == sides[1]);
      if ((numeric[i + 1] == between && between > std::min(sides[0], sides[1])) || around_side) {
        readings.push_back(scores_in_column_order(sides, {numeric[i], numeric[i + 1]}));
      }
    }
    return readings;
  }

  static Reading scores_in_column_order(const std::array<std::size_t, 2>& sides,
                                        const std::vector<std::size_t>& scores) {
    return {{std::min(sides[0], sides[1]), std::max(sides[0], sides[1])},
            Reading::Kind::two_scores,
            scores};
  }

  const Source& source_;
  const Columns& wanted_;
  const TableRow& header_;
  std::span<const TableRow> rows_;
  std::vector<ColumnPair> pairs_;
  std::size_t width_;
};

}  // namespace

std::vector<Reading> possible_readings(const Source& source, const TableRow& header,
                                       std::span<const TableRow> rows) {
  return ColumnFinder(source, header, rows).readings();
}

}  // namespace tfvs
