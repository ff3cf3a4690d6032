#include "tfvs/io/tables/inference/rules.hpp"

#include <algorithm>
#include <set>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io::rules {
namespace {

// In so many rows, some name is likely to have stood on both sides.
constexpr std::size_t least_for_repeats = 8;
// One row in so many may be a typing error.
constexpr std::size_t rows_for_one_slip = 8;

// Keeps those that satisfy `preferred`, if there are any.
void prefer(Pairs& pairs, const std::function<bool(const ColumnPair&)>& preferred) {
  if (std::ranges::any_of(pairs, preferred)) std::erase_if(pairs, std::not_fn(preferred));
}

std::size_t rows_where(const MatchTable& table, const std::function<bool(const TableRow&)>& test) {
  return static_cast<std::size_t>(std::ranges::count_if(table.sample(), test));
}

bool is_row_name(const MatchTable& table, std::size_t column) {
  if (column > 0 || table.width() < 3) return false;
  if (!table.has_header()) return table[0].is_index && table[1].holds_names();
  return table.header()[0].empty() || (table[0].is_index && table[0].role == Role::harmless);
}

}  // namespace

bool could_be_a_side(const MatchTable& table, std::size_t column) {
  return !table.is_ignored(column) && table[column].filled > 0 && !is_row_name(table, column) &&
         !table[column].holds_dates();
}

// Names can look like scores too, but then they do so on both sides.
bool could_be_sides(const MatchTable& table, const ColumnPair& pair, bool are_the_only_two) {
  const ColumnProfile& first = table[pair.first];
  const ColumnProfile& second = table[pair.second];
  if (are_the_only_two) return first.holds_scores() == second.holds_scores();
  const auto is_no_side = [](const ColumnProfile& one) {
    const auto is_verb = [](const std::string& cell) { return is_among(cell, words::verbs); };
    return one.role == Role::count || one.role == Role::draw || one.holds_scores() ||
           std::ranges::all_of(one.values, is_verb);
  };
  return !is_no_side(first) && !is_no_side(second) &&
         (first.holds_numbers() == second.holds_numbers() || share_a_name(table, pair));
}

Pairs sides_among_named(const MatchTable& table) {
  Pairs pairs = table.pairs();
  // Scores, ratings and flags come in pairs too.
  std::erase_if(pairs, [&](const ColumnPair& pair) {
    const ColumnProfile& first = table[pair.first];
    return pair.holds_scores() || pair.is_harmless() || first.filled == 0 ||
           first.role == Role::plain || (first.holds_truths() && !pair.is_of_sides());
  });
  // Names say more than the IDs beside them.
  prefer(pairs, [&](const ColumnPair& pair) { return holds_names(table, pair); });
  // Beside home and away, winner and loser are verdicts. They are empty in a draw.
  prefer(pairs, [&](const ColumnPair& pair) {
    return pair.kind == PairKind::sides && has_verdict(table, pair);
  });
  // Otherwise winner and loser state the result outright.
  prefer(pairs, [](const ColumnPair& pair) { return pair.kind == PairKind::decisive; });
  // A side's country or hand is not the side, though its ID may be.
  prefer(pairs,
         [](const ColumnPair& pair) { return pair.is_of_sides() || pair.stem.find("id") != npos; });
  prefer(pairs, [](const ColumnPair& pair) { return pair.is_of_sides(); });
  // Source and target have a direction, and left and right have none.
  prefer(pairs, [](const ColumnPair& pair) { return pair.kind == PairKind::arrow; });
  return pairs;
}

Pairs sides_among_alike(const MatchTable& table, Pairs pairs) {
  const std::size_t rows = table.sample().size();
  // A verdict names one of the sides.
  prefer(pairs, [&](const ColumnPair& pair) { return has_verdict(table, pair); });
  // In a long table the sides draw on one pool of names, and a venue does not.
  prefer(pairs, [&](const ColumnPair& pair) {
    return holds_names(table, pair) &&
           (!table.has_header() || rows < least_for_repeats || share_a_name(table, pair));
  });
  // Three bare numbers are an edge and its count.
  if (!table.has_header() && table.width() == 3 && !pairs.empty() && !holds_names(table, pairs[0]))
    return {pairs[0]};
  // Items meet others, and not themselves.
  prefer(pairs, [&](const ColumnPair& pair) {
    return share_a_name(table, pair) && 2 * self_matches(table, pair) <= rows;
  });
  prefer(pairs, [&](const ColumnPair& pair) { return self_matches(table, pair) == 0; });
  prefer(pairs, [&](const ColumnPair& pair) { return holds_names(table, pair); });
  // A header with a known meaning is not that of a side.
  const auto is_open = [&](std::size_t column) {
    return table[column].role == Role::plain || table[column].role == Role::unknown;
  };
  prefer(pairs,
         [&](const ColumnPair& pair) { return is_open(pair.first) && is_open(pair.second); });
  return pairs;
}

// A row with a date is one match, and a result is no count.
bool could_count(const MatchTable& table, std::size_t column, const Reading& reading) {
  const auto holds_dates = [&](std::size_t other) {
    const auto is_packed = [&](const TableRow& row) { return looks_like_packed_date(row[other]); };
    return !table.is_ignored(other) &&
           (table[other].holds_dates() ||
            (table[other].role == Role::harmless && table.mostly(other, is_packed)));
  };
  const std::vector<std::size_t> used = reading.used_columns();
  for (std::size_t other = 0; other < table.width(); ++other) {
    if (std::ranges::count(used, other) == 0 && holds_dates(other)) return false;
  }
  const bool is_a_result = table[column].role == Role::result || table[column].role == Role::loser;
  return table[column].naturals == table[column].filled &&
         (!is_a_result || reading.kind == Reading::Kind::winner_first);
}

// Beside a column that names the winner, a share cannot say that the other side won.
bool could_hold_shares(const MatchTable& table, std::size_t column, const Reading& reading) {
  const ColumnProfile& profile = table[column];
  return reading.kind == Reading::Kind::winner_first && profile.shares > 0 &&
         profile.shares + profile.naturals == profile.filled &&
         !names_the_winner(table.header()[reading.sides[0]]) && !table.source().options.shares;
}

// It rules out another use of the same column, or other sides. It never rules out another column.
bool is_ruled_out_by_odd_cell(const Reading& reading, const Reading& other) {
  return reading.results == other.results ||
         !std::ranges::is_permutation(reading.sides, other.sides);
}

bool holds_names(const MatchTable& table, const ColumnPair& pair) {
  return table[pair.first].holds_names() && table[pair.second].holds_names();
}

bool share_a_name(const MatchTable& table, const ColumnPair& pair) {
  std::set<std::string_view> names;
  for (const TableRow& row : table.sample()) names.insert(row[pair.first]);
  return std::ranges::any_of(table.sample(), [&](const TableRow& row) {
    return !row[pair.second].empty() && names.contains(row[pair.second]);
  });
}

std::size_t self_matches(const MatchTable& table, const ColumnPair& pair) {
  return rows_where(table,
                    [&](const TableRow& row) { return row[pair.first] == row[pair.second]; });
}

bool repeats_a_side(const MatchTable& table, std::size_t column, const ColumnPair& sides) {
  const auto is_a_side = [&](const TableRow& row) {
    return row[column] == row[sides.first] || row[column] == row[sides.second];
  };
  const auto fits = [&](const TableRow& row) {
    return is_a_side(row) || means_draw(row[column]) || means_unplayed(row[column]);
  };
  return column != sides.first && column != sides.second && table.mostly(column, fits) &&
         std::ranges::any_of(table.sample(), is_a_side);
}

bool has_verdict(const MatchTable& table, const ColumnPair& pair) {
  // A column such as the toss repeats one side or the other, and is itself neither.
  if (const std::size_t loops = self_matches(table, pair);
      loops > 1 && rows_for_one_slip * loops > table.sample().size())
    return false;
  for (std::size_t column = 0; column < table.width(); ++column) {
    const Role role = table[column].role;
    if ((role != Role::result && role != Role::loser) || !could_be_a_side(table, column) ||
        !repeats_a_side(table, column, pair))
      continue;
    const std::size_t names = rows_where(table, [&](const TableRow& row) {
      return !means_draw(row[column]) && !means_unplayed(row[column]);
    });
    const std::size_t of_sides =
        self_matches(table, {column, pair.first}) + self_matches(table, {column, pair.second});
    if (names < least_for_repeats ||
        rows_for_one_slip * of_sides >= (rows_for_one_slip - 1) * names)
      return true;
  }
  return false;
}

}  // namespace tfvs::io::rules
