#include "tfvs/io/tables/inference/qualifiers.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/tables/inference/candidates.hpp"
#include "tfvs/io/tables/inference/rules.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Kind = Reading::Kind;

// How the winner's number compares with the loser's.
struct Comparison {
  std::size_t first;
  std::size_t second;
  bool is_named;
  /// The headers say which number is the winner's.
  bool is_oriented;
  std::size_t higher = 0;
  std::size_t equal = 0;
  std::size_t lower = 0;
};

class Qualifier {
 public:
  Qualifier(const MatchTable& table, const Reading& reading) : table_(table), result_{reading} {
    const Columns& wanted = table.wanted();
    if (!wanted.count.empty()) result_.reading.count = table.names().column_named(wanted.count);
    for (const std::string& name : wanted.draw)
      result_.reading.draw.push_back(table.names().column_named(name));
    for (const std::string& name : wanted.tiebreak)
      result_.reading.tiebreak.push_back(table.names().column_named(name));
    result_.reading.counts_shares = table.source().options.shares == true;
    if (wanted.draw.size() == 1)
      result_.reading.zero_is_draw = names_a_margin(table.header()[result_.reading.draw[0]]);
    const std::vector<std::size_t> used = result_.reading.used_columns();
    std::vector<bool> is_paired(table.width());
    for (const ColumnPair& pair : table.pairs())
      is_paired[pair.first] = is_paired[pair.second] = table[pair.first].role != Role::plain;
    for (std::size_t column = 0; column < table.width(); ++column) {
      if (std::ranges::count(used, column) > 0 || table.is_ignored(column) ||
          table[column].filled == 0)
        continue;
      const ColumnProfile& profile = table[column];
      if (table.numbers_rows(column)) continue;
      unused_.push_back(column);
      const bool is_row_name =
          column == 0 && profile.role == Role::plain && (profile.is_index || table.has_header());
      const auto is_year = [&](const TableRow& row) { return looks_like_year(row[column]); };
      if (is_open(column) && profile.holds_numbers() && !is_paired[column] && !is_row_name &&
          !std::ranges::all_of(table.sample(), is_year))
        unknown_numbers_.push_back(column);
    }
    if (unknown_numbers_.size() > rules::max_unknown_numbers) unknown_numbers_.clear();
  }

  QualifiedReading find() && {
    if (!result_.reading.count) find_count();
    doubt_shares();
    if (result_.reading.draw.empty()) find_draws();
    return std::move(result_);
  }

 private:
  bool is_winner_first() const { return result_.reading.kind == Kind::winner_first; }

  // Its header leaves open what it is for.
  bool is_open(std::size_t column) const {
    const Role role = table_[column].role;
    return role != Role::harmless && role != Role::draw && role != Role::count &&
           role != Role::amount;
  }

  void doubt_count(std::size_t column) {
    result_.possible_qualifiers.push_back(
        {table_.names().name_of(column) + " may count the results", column});
  }

  void doubt_shares() {
    const std::optional<std::size_t> count = result_.reading.count;
    for (const std::size_t column : count ? std::vector{*count} : unknown_numbers_) {
      if (rules::could_hold_shares(table_, column, result_.reading))
        result_.possible_qualifiers.push_back(
            {table_.names().name_of(column) + " may be the first side's share of the wins",
             column,
             {},
             true});
    }
  }

  void find_count() {
    std::vector<std::size_t> named;
    for (const std::size_t column : unused_) {
      const ColumnProfile& profile = table_[column];
      if ((profile.role != Role::count && profile.role != Role::amount) || !profile.holds_numbers())
        continue;
      const bool may_number_rows =
          profile.is_index && profile.filled > 2 && table_.header()[column].size() == 1;
      if (may_number_rows || (profile.role == Role::amount && !is_winner_first())) {
        doubt_count(column);
      } else {
        named.push_back(column);
      }
    }
    if (named.size() > 1)
      std::ranges::for_each(named, [&](std::size_t column) { doubt_count(column); });
    if (named.size() == 1) result_.reading.count = named[0];
    if (!named.empty()) return;
    const bool is_edge_list = is_winner_first() &&
                              table_[result_.reading.sides[0]].role == Role::plain &&
                              !is_told_the_result(table_.wanted());
    for (const std::size_t column : unknown_numbers_) {
      if (is_edge_list && unknown_numbers_.size() == 1 && is_bare_count(table_, column)) {
        result_.reading.count = column;
      } else if (rules::could_count(table_, column, result_.reading)) {
        doubt_count(column);
      }
    }
  }

  bool has_value(std::size_t column, bool (*test)(std::string_view)) const {
    return std::ranges::any_of(table_[column].values, test);
  }

  void take_draws(std::vector<std::size_t> columns, bool is_named) {
    if (is_named && result_.reading.draw.empty()) {
      result_.reading.draw = std::move(columns);
      return;
    }
    const std::string what =
        columns.size() == 1
            ? table_.names().name_of(columns[0]) + " may mark draws"
            : fmt::format("equal numbers in {} and {} may mean a draw",
                          table_.names().name_of(columns[0]), table_.names().name_of(columns[1]));
    result_.possible_qualifiers.push_back({what, std::nullopt, std::move(columns)});
  }

  void find_draws() {
    for (const std::size_t column : unused_) {
      const ColumnProfile& profile = table_[column];
      const bool has_marks = profile.holds_truths() || has_value(column, means_draw) ||
                             has_value(column, abbreviates_draw);
      if (profile.role == Role::draw && has_marks) take_draws({column}, true);
      // Such as a * or a word of another language. Odds on a draw are not this.
      if (profile.role == Role::draw && !has_marks && profile.values.size() <= 2 &&
          !profile.holds_numbers())
        result_.warnings.push_back("cannot tell which cells of " + table_.names().name_of(column) +
                                   " mark a draw; --draw and --drawn can say so");
    }
    // Any other kind of result can say "draw" itself.
    if (!is_winner_first()) return;
    compare_numbers();
    for (const std::size_t column : unused_) look_for_marks(column);
  }

  void look_for_marks(std::size_t column) {
    const ColumnProfile& profile = table_[column];
    if (names_a_margin(table_.header()[column]) && profile.holds_numbers() &&
        result_.reading.draw.empty()) {
      result_.reading.zero_is_draw = true;
      return take_draws({column}, true);
    }
    if (!is_open(column)) return;
    const bool is_named = profile.role == Role::result;
    if (profile.holds_truths()) {
      if (result_.reading.count != column && profile.values.size() > 1) take_draws({column}, false);
    } else if (profile.scores > 0 || has_value(column, means_draw) ||
               (is_named && has_value(column, abbreviates_draw)) ||
               (!profile.has_few_values && profile.holds_names() && has_draw_word(column))) {
      if (profile.scores == 0 || is_named || profile.holds_scores()) take_draws({column}, is_named);
    } else if (is_named && profile.holds_numbers() && has_value(column, [](std::string_view cell) {
                 return points_in(cell) == Rational(1, 2);
               })) {
      result_.reading.words.drawn.emplace_back("0.5");
      take_draws({column}, true);
    }
  }

  bool has_draw_word(std::size_t column) const {
    bool found = false;
    if (table_[column].role == Role::result)
      table_.for_each_row([&](const TableRow& row) { found |= means_draw(row[column]); });
    return found;
  }

  std::vector<Comparison> comparisons() const {
    const auto is_free = [&](std::size_t column) {
      return std::ranges::count(unused_, column) > 0 && table_[column].holds_numbers();
    };
    std::vector<Comparison> all;
    for (const ColumnPair& pair : table_.pairs()) {
      if (!is_free(pair.first) || !is_free(pair.second) || pair.is_harmless() ||
          pair.first_word == "wins")
        continue;
      const bool is_oriented = pair.kind != PairKind::sides ||
                               is_among(pair.first_word, words::scored) || !pair.holds_points();
      if (pair.holds_points() || table_.width() <= rules::max_width_to_compare_statistics)
        all.push_back({pair.first, pair.second, pair.holds_points(), is_oriented});
    }
    const auto holds_points = [&](std::size_t column) {
      return names_points(table_.header()[column]);
    };
    for (const std::size_t second : unknown_numbers_) {
      for (const std::size_t first : unknown_numbers_) {
        if (first < second)
          all.push_back({first, second, holds_points(first) && holds_points(second), true});
      }
    }
    return all;
  }

  // Equal points are a draw only if the points decide the other rows. Ranking points do not.
  void compare_numbers() {
    std::vector<Comparison> all = comparisons();
    if (all.empty()) return;
    table_.for_each_row([&](const TableRow& row) {
      for (Comparison& one : all) {
        const MatchOutcome outcome = outcome_of_points(row[one.first], row[one.second]);
        if (outcome != MatchOutcome::unreadable)
          ++(outcome == MatchOutcome::draw        ? one.equal
             : outcome == MatchOutcome::first_won ? one.higher
                                                  : one.lower);
      }
    });
    for (const Comparison& one : all) {
      const std::size_t against = one.is_oriented ? std::min(one.higher, one.lower) : 0;
      if (one.is_named && one.is_oriented && one.lower > 0) {
        result_.warnings.push_back(
            fmt::format("in {}, the winner has less in {} than the loser in {}",
                        counted(one.lower, "row", "rows"), table_.names().name_of(one.first),
                        table_.names().name_of(one.second)));
      }
      const bool nearly_decides =
          rules::rows_for_one_exception * against <= one.higher + one.lower ||
          (one.is_named && against == 1);
      if (one.equal > 0 && nearly_decides)
        take_draws({one.first, one.second}, one.is_named && against == 0);
    }
  }

  const MatchTable& table_;
  QualifiedReading result_;
  std::vector<std::size_t> unused_;
  std::vector<std::size_t> unknown_numbers_;
};

}  // namespace

Reading PossibleQualifier::applied_to(Reading reading) const {
  if (count) reading.count = count;
  reading.counts_shares |= is_share;
  if (!draw.empty()) {
    reading.draw = draw;
    reading.zero_is_draw = false;
  }
  return reading;
}

QualifiedReading qualified(const MatchTable& table, const Reading& reading) {
  return Qualifier(table, reading).find();
}

std::optional<std::pair<std::size_t, std::string>> sign_of_no_direction(const MatchTable& table) {
  if (const std::size_t line = table.table().undirected_line())
    return std::pair(line, "the file says that its edges are undirected");
  for (std::size_t column = 0; column < table.width(); ++column) {
    const std::string key = header_key(table.header()[column]);
    for (const std::string& value : table[column].values) {
      const bool says_so = ascii_lower(value) == "undirected" ||
                           (key == "type" && ascii_lower(value) == "mutual") ||
                           (is_among(key, words::directed) && truth_in(value) == false);
      if (says_so && !table.is_ignored(column) && table.width() > 2)
        return std::pair(table.top_line(),
                         table.names().name_of(column) + " says that edges are undirected");
    }
  }
  return std::nullopt;
}

}  // namespace tfvs::io
