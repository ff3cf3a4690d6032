#include "tfvs/io/tables/side_columns.hpp"

#include <algorithm>
#include <set>

#include "tfvs/io/tables/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

using Bond = ColumnPair::Bond;
using Pairs = std::vector<ColumnPair>;

// Pairing by content tries all pairs of columns, so it looks only at this many.
constexpr std::size_t max_tried_columns = 30;
// In so many rows, some name is likely to have stood on both sides.
constexpr std::size_t least_for_repeats = 8;

// Keeps those that satisfy `preferred`, if there are any.
void prefer(Pairs& pairs, const std::function<bool(const ColumnPair&)>& preferred) {
  if (std::ranges::any_of(pairs, preferred)) std::erase_if(pairs, std::not_fn(preferred));
}

class SideFinder {
 public:
  explicit SideFinder(const MatchTable& table) : table_(table) {
    for (std::size_t column = 0; column < table.width() && open_.size() < max_tried_columns;
         ++column) {
      const ColumnProfile& profile = table[column];
      if (!table.is_ignored(column) && profile.filled > 0 && !is_row_name(column) &&
          2 * profile.dates <= profile.filled)
        open_.push_back(column);
    }
  }

  Pairs find() const {
    Pairs named = by_header();
    const Pairs alike = by_content();
    const bool is_convincing = !named.empty() && (holds_names(named[0]) || named[0].is_of_sides() ||
                                                  named[0].bond != Bond::sides);
    if (is_convincing && (holds_names(named[0]) || alike.empty() || !holds_names(alike[0]) ||
                          !share_a_name(alike[0])))
      return named;
    if (const auto pair = beside_the_winner(alike)) return {*pair};
    return named.empty() || (!alike.empty() && holds_names(alike[0]) && share_a_name(alike[0]))
               ? alike
               : named;
  }

  ColumnPair as_flags_say() const {
    const Columns& wanted = table_.wanted();
    ColumnPair pair{table_.column_named(wanted.sides.at(0)),
                    table_.column_named(wanted.sides.at(1))};
    if (pair.first == pair.second)
      table_.source().fail(table_.top_line(),
                           "the two sides need two columns\n" + table_.list_of_columns());
    for (const ColumnPair& named : table_.pairs()) {
      if (named.first == pair.first && named.second == pair.second) pair = named;
      // The words of the header keep their meaning: H is still the home side.
      if (named.first == pair.second && named.second == pair.first && !wanted.winner_first &&
          is_told_by_words(named))
        pair = named;
    }
    pair.bond = wanted.winner_first ? Bond::decisive : Bond::sides;
    return pair;
  }

 private:
  bool is_told_by_words(const ColumnPair& pair) const {
    const Columns& wanted = table_.wanted();
    return wanted.scores.empty() && wanted.words.first_won.empty() &&
           wanted.words.second_won.empty() && is_among(pair.first_word, "home white left");
  }

  bool is_row_name(std::size_t column) const {
    if (column > 0 || table_.width() < 3) return false;
    return table_.has_header() ? table_.header()[0].empty() ||
                                     (table_[0].is_index && table_[0].role == Role::harmless)
                               : table_[0].is_index && table_[1].holds_names();
  }

  bool holds_names(const ColumnPair& pair) const {
    return table_[pair.first].holds_names() && table_[pair.second].holds_names();
  }

  bool share_a_name(const ColumnPair& pair) const {
    std::set<std::string_view> names;
    for (const TableRow& row : table_.sample()) names.insert(row[pair.first]);
    return std::ranges::any_of(table_.sample(), [&](const TableRow& row) {
      return !row[pair.second].empty() && names.contains(row[pair.second]);
    });
  }

  std::size_t self_matches(const ColumnPair& pair) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        table_.sample(), [&](const TableRow& row) { return row[pair.first] == row[pair.second]; }));
  }

  bool has_verdict(const ColumnPair& pair) const {
    // A column such as the toss repeats one side or the other, and is itself neither.
    if (const std::size_t loops = self_matches(pair);
        loops > 1 && 8 * loops > table_.sample().size())
      return false;
    return std::ranges::any_of(open_, [&](std::size_t column) {
      const Role role = table_[column].role;
      if ((role != Role::result && role != Role::loser) || !repeats_a_side(table_, column, pair))
        return false;
      const auto rows_with = [&](std::size_t side) {
        return static_cast<std::size_t>(std::ranges::count_if(
            table_.sample(), [&](const TableRow& row) { return row[column] == row[side]; }));
      };
      const auto is_no_name = [&](const TableRow& row) {
        return means_draw(row[column]) || means_unplayed(row[column]);
      };
      const std::size_t names =
          table_.sample().size() -
          static_cast<std::size_t>(std::ranges::count_if(table_.sample(), is_no_name));
      return names < least_for_repeats ||
             8 * (rows_with(pair.first) + rows_with(pair.second)) >= 7 * names;
    });
  }

  Pairs by_header() const {
    Pairs pairs = table_.pairs();
    std::erase_if(pairs, [&](const ColumnPair& pair) {
      return pair.holds_scores() || pair.is_harmless() || table_[pair.first].filled == 0 ||
             table_[pair.first].role == Role::plain ||
             (table_[pair.first].holds_truths() && !pair.is_of_sides());
    });
    prefer(pairs, [&](const ColumnPair& pair) { return holds_names(pair); });
    // Beside home and away, winner and loser are verdicts. They are empty in a draw.
    prefer(pairs,
           [&](const ColumnPair& pair) { return pair.bond == Bond::sides && has_verdict(pair); });
    prefer(pairs, [](const ColumnPair& pair) { return pair.bond == Bond::decisive; });
    prefer(pairs, [](const ColumnPair& pair) { return pair.is_of_sides(); });
    prefer(pairs, [](const ColumnPair& pair) {
      return pair.stem.find("id") != std::string::npos || pair.is_of_sides();
    });
    prefer(pairs, [](const ColumnPair& pair) { return pair.bond == Bond::arrow; });
    return pairs;
  }

  Pairs by_content() const {
    Pairs pairs;
    for (const std::size_t second : open_) {
      for (const std::size_t first : open_) {
        if (first < second && could_be_sides({first, second})) pairs.push_back({first, second});
      }
    }
    const auto both = [&](const ColumnPair& pair, std::initializer_list<Role> roles) {
      return std::ranges::count(roles, table_[pair.first].role) > 0 &&
             std::ranges::count(roles, table_[pair.second].role) > 0;
    };
    prefer(pairs, [&](const ColumnPair& pair) { return has_verdict(pair); });
    prefer(pairs, [&](const ColumnPair& pair) {
      return holds_names(pair) &&
             (!table_.has_header() || table_.sample().size() < least_for_repeats ||
              share_a_name(pair));
    });
    if (!table_.has_header() && table_.width() == 3 && !pairs.empty() && !holds_names(pairs[0]))
      return {pairs[0]};
    prefer(pairs, [&](const ColumnPair& pair) {
      return share_a_name(pair) && 2 * self_matches(pair) <= table_.sample().size();
    });
    prefer(pairs, [&](const ColumnPair& pair) { return self_matches(pair) == 0; });
    prefer(pairs, [&](const ColumnPair& pair) { return holds_names(pair); });
    prefer(pairs, [&](const ColumnPair& pair) { return both(pair, {Role::plain, Role::unknown}); });
    std::ranges::stable_sort(pairs, {}, [&](const ColumnPair& pair) { return self_matches(pair); });
    return pairs;
  }

  // Names can look like scores too, but then they do so on both sides.
  bool could_be_sides(const ColumnPair& pair) const {
    const ColumnProfile& first = table_[pair.first];
    const ColumnProfile& second = table_[pair.second];
    if (open_.size() == 2) return first.holds_scores() == second.holds_scores();
    const auto is_no_side = [](const ColumnProfile& one) {
      const auto is_verb = [](const std::string& cell) {
        return is_among(cell, "> < -> <- beat beats def. defeats");
      };
      return one.role == Role::count || one.role == Role::draw || one.holds_scores() ||
             std::ranges::all_of(one.values, is_verb);
    };
    return !is_no_side(first) && !is_no_side(second) &&
           (first.holds_numbers() == second.holds_numbers() || share_a_name(pair));
  }

  // One header says winner or loser, and the column is no verdict on two others.
  std::optional<ColumnPair> beside_the_winner(const Pairs& alike) const {
    if (std::ranges::any_of(alike, [&](const ColumnPair& pair) { return has_verdict(pair); }))
      return std::nullopt;
    for (const std::size_t column : open_) {
      const bool won = names_the_winner(table_.header()[column]);
      if (!won && table_[column].role != Role::loser) continue;
      Pairs pairs;
      for (const std::size_t other : open_) {
        const ColumnPair pair{won ? column : other, won ? other : column, Bond::decisive};
        const bool is_named = names_an_opponent(table_.header()[other]) ||
                              table_[other].role == (won ? Role::loser : Role::result);
        const bool is_alike = open_.size() == 2 || (holds_names(pair) && share_a_name(pair));
        if (other != column && (is_named || is_alike) && could_be_sides(pair) &&
            10 * self_matches(pair) <= table_.sample().size())
          pairs.push_back(pair);
      }
      if (pairs.size() == 1) return pairs.front();
    }
    return std::nullopt;
  }

  const MatchTable& table_;
  // The columns that could hold a side.
  std::vector<std::size_t> open_;
};

}  // namespace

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

std::vector<ColumnPair> possible_sides(const MatchTable& table) {
  const SideFinder finder(table);
  if (table.wanted().sides.size() == 2) return {finder.as_flags_say()};
  return finder.find();
}

}  // namespace tfvs
