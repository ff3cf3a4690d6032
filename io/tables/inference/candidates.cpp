#include "tfvs/io/tables/inference/candidates.hpp"

#include <algorithm>
#include <map>

#include "tfvs/io/tables/inference/rules.hpp"
#include "tfvs/io/tables/inference/verdicts.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Kind = Reading::Kind;

class CandidateFinder {
 public:
  CandidateFinder(const MatchTable& table, const ColumnPair& sides) : table_(table), sides_(sides) {
    for (std::size_t column = 0; column < table.width(); ++column) {
      if (column != sides.first && column != sides.second && !table.is_ignored(column) &&
          table[column].filled > 0)
        others_.push_back(column);
    }
  }

  std::vector<Candidate> as_flags_say() && {
    const Columns& wanted = table_.wanted();
    if (wanted.winner_first) {
      add_winner_first(sides_.first, sides_.second, Support::stated);
    } else if (wanted.scores.size() == 2) {
      add_scores(table_.names().column_named(wanted.scores[0]),
                 table_.names().column_named(wanted.scores[1]), Support::stated);
    } else if (wanted.scores.size() == 1) {
      found_.push_back({with(Kind::one_score, {table_.names().column_named(wanted.scores[0])}),
                        Support::stated});
    } else {
      const std::size_t column = table_.names().column_named(wanted.verdict);
      found_ = verdicts_in(table_, sides_, column,
                           wanted.verdict_names_loser ? Role::loser : Role::result);
      if (found_.empty()) found_.push_back({with(Kind::verdict, {column})});
      for (Candidate& candidate : found_) candidate.support = Support::stated;
    }
    return std::move(found_);
  }

  std::vector<Candidate> find() && {
    if (sides_.kind != PairKind::sides)
      add_winner_first(sides_.first, sides_.second, Support::stated);
    if (sides_.kind == PairKind::decisive) {
      for (const ColumnPair& pair : table_.pairs()) {
        if (pair.first_word == "wins" && is_of_numbers(pair))
          add_scores(pair.first, pair.second, Support::stated);
      }
      return std::move(found_);
    }
    add_named_scores();
    for (const std::size_t column : others_) {
      if (is_used(column) || table_.numbers_rows(column) || is_of_paired_points(column)) continue;
      for (Candidate& one : verdicts_in(table_, sides_, column, table_[column].role))
        found_.push_back(std::move(one));
    }
    add_unnamed_scores();
    if (sides_.kind == PairKind::sides) {
      add_winner_first(sides_.first, sides_.second,
                       is_edge_list() ? Support::evident : Support::possible);
      add_winner_first(sides_.second, sides_.first, Support::possible);
    }
    add_unlikely_scores();
    return std::move(found_);
  }

 private:
  Reading with(Kind kind, std::vector<std::size_t> results) const {
    return {.sides = {sides_.first, sides_.second},
            .kind = kind,
            .results = std::move(results),
            .words = table_.wanted().words};
  }

  void add_winner_first(std::size_t winner, std::size_t loser, Support support) {
    found_.push_back({with(Kind::winner_first, {}), support});
    found_.back().reading.sides = {winner, loser};
  }

  void add_scores(std::size_t first, std::size_t second, Support support,
                  const std::string& doubt = "") {
    const auto is_same = [&](const Candidate& one) {
      return one.reading.results == std::vector{first, second};
    };
    if (std::ranges::none_of(found_, is_same))
      found_.push_back({with(Kind::two_scores, {first, second}), support, doubt});
  }

  bool is_used(std::size_t column) const {
    return std::ranges::any_of(found_, [&](const Candidate& one) {
      return std::ranges::count(one.reading.results, column) > 0;
    });
  }

  // Such as winner_score beside loser_score.
  bool is_of_paired_points(std::size_t column) const {
    return std::ranges::any_of(table_.pairs(), [&](const ColumnPair& pair) {
      return (pair.first == column || pair.second == column) && pair.holds_points() &&
             is_of_numbers(pair);
    });
  }

  bool is_of_numbers(const ColumnPair& pair) const {
    const auto fits = [&](std::size_t column) {
      return std::ranges::count(others_, column) > 0 &&
             (table_[column].holds_truths() || table_[column].holds_numbers() ||
              table_.mostly(
                  column, [&](const TableRow& row) { return points_in(row[column]).has_value(); }));
    };
    return fits(pair.first) && fits(pair.second);
  }

  void add_named_scores() {
    std::vector<ColumnPair> pairs = paired_like(table_.header(), sides_.first, sides_.second);
    const std::size_t like_the_sides = pairs.size();
    pairs.insert(pairs.end(), table_.pairs().begin(), table_.pairs().end());
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      const ColumnPair& pair = pairs[i];
      // The winner's points do not say which side that is.
      if (!pair.holds_scores() || !is_of_numbers(pair) || is_used(pair.first) ||
          (pair.kind == PairKind::decisive && !pair.stem.empty()))
        continue;
      if (pair.holds_victories() && !table_[pair.first].holds_truths() &&
          table_[pair.first].naturals < table_[pair.first].filled)
        continue;
      if (i < like_the_sides || pair.first_word == sides_.first_word ||
          pair.kind == PairKind::decisive ||
          (!sides_.first_word.empty() &&
           (pair.first < pair.second) == (sides_.first < sides_.second)) ||
          (pair.first_word == "h" && sides_.first_word == "home") ||
          is_among(sides_.first_word, words::own_side) ||
          (sides_.first_word.empty() && pair.first < pair.second)) {
        add_scores(pair.first, pair.second, Support::stated);
        continue;
      }
      const std::string doubt = "cannot tell whose scores " + table_.names().name_of(pair.first) +
                                " and " + table_.names().name_of(pair.second) + " are";
      add_scores(pair.first, pair.second, Support::stated, doubt);
      add_scores(pair.second, pair.first, Support::stated, doubt);
    }
    // As in "Home,Score,Away,Score".
    std::vector<std::size_t> twins;
    std::ranges::copy_if(others_, std::back_inserter(twins), [&](std::size_t column) {
      return names_points(table_.header()[column]) && table_[column].holds_numbers();
    });
    if (twins.size() == 2 && !is_used(twins[0]))
      add_in_column_order(twins[0], twins[1], Support::stated);
  }

  void add_in_column_order(std::size_t left, std::size_t right, Support support) {
    if (sides_.first > sides_.second) std::swap(left, right);
    add_scores(left, right, support);
  }

  void add_unnamed_scores() {
    for (const ColumnPair& pair : table_.pairs()) {
      if (pair.is_harmless() || !is_of_numbers(pair) || is_used(pair.first) ||
          table_[pair.first].role == Role::plain)
        continue;
      add_scores(pair.first, pair.second, Support::possible);
    }
    std::vector<std::size_t> numeric;
    std::ranges::copy_if(others_, std::back_inserter(numeric), [&](std::size_t column) {
      const ColumnProfile& profile = table_[column];
      const bool is_row_name = profile.is_index && column == 0;
      const auto is_year = [&](const TableRow& row) { return looks_like_year(row[column]); };
      return profile.holds_numbers() && !is_row_name &&
             !std::ranges::all_of(table_.sample(), is_year) &&
             (profile.role == Role::plain || profile.role == Role::unknown);
    });
    for (std::size_t i = 0; i + 1 < numeric.size(); ++i) {
      const bool is_evident = numeric.size() == 2 && behave_as_scores(numeric[0], numeric[1]);
      add_in_column_order(numeric[i], numeric[i + 1],
                          is_evident ? Support::evident : Support::possible);
    }
    if (numeric.size() > rules::max_freely_paired) return;
    for (const std::size_t first : numeric) {
      for (const std::size_t second : numeric) {
        if (first != second) add_scores(first, second, Support::possible);
      }
    }
  }

  // Ranks or times may be the result after all, and then the lower number wins.
  void add_unlikely_scores() {
    for (const ColumnPair& pair : table_.pairs()) {
      if (!pair.is_harmless() || !is_of_numbers(pair)) continue;
      add_scores(pair.first, pair.second, Support::possible);
      add_scores(pair.second, pair.first, Support::possible);
    }
  }

  // With no header: small numbers beside the names, which are no fixed mark of each name, as a rank
  // is.
  bool behave_as_scores(std::size_t left, std::size_t right) const {
    if (table_[left].role != Role::plain || table_[right].role != Role::plain ||
        !table_[sides_.first].holds_names())
      return false;
    const bool is_beside = right == left + 1 ? left > sides_.first
                                             : right == left + 2 && (left + 1 == sides_.first ||
                                                                     left + 1 == sides_.second);
    std::map<std::string_view, std::string_view> number_of;
    std::size_t repeats = 0;
    bool varies = false;
    for (const TableRow& row : table_.sample()) {
      for (const auto& [side, column] :
           {std::pair(sides_.first, left), std::pair(sides_.second, right)}) {
        const Rational points = points_in(row[column]).value_or(0);
        if (points < 0 || points > rules::max_plausible_score || points.get_den() > 2) return false;
        const auto [known, is_new] = number_of.emplace(row[side], row[column]);
        repeats += is_new ? 0U : 1U;
        varies |= known->second != row[column];
      }
    }
    return is_beside && (varies || repeats == 0);
  }

  // With no header to say otherwise, the winner comes first. A count may follow.
  bool is_edge_list() const {
    if (table_[sides_.first].role != Role::plain || table_[sides_.second].role != Role::plain)
      return false;
    std::vector<std::size_t> rest = others_;
    std::erase_if(rest, [&](std::size_t column) {
      const ColumnProfile& profile = table_[column];
      return profile.role == Role::count || profile.role == Role::amount ||
             (column == 0 && (profile.is_index || table_.has_header()));
    });
    return rest.empty() ||
           (rest.size() == 1 && rest[0] > sides_.second && is_bare_count(table_, rest[0]));
  }

  const MatchTable& table_;
  const ColumnPair& sides_;
  std::vector<std::size_t> others_;
  std::vector<Candidate> found_;
};

}  // namespace

bool is_bare_count(const MatchTable& table, std::size_t column) {
  const ColumnProfile& profile = table[column];
  if (profile.role != Role::plain || profile.numbers < profile.filled || profile.filled == 0)
    return false;
  const auto all_are = [&](std::string_view numbers) {
    return profile.has_few_values &&
           std::ranges::all_of(profile.values,
                               [&](const std::string& value) { return is_among(value, numbers); });
  };
  const auto is_small = [&](const TableRow& row) {
    return points_in(row[column]).value_or(0) <= rules::max_least_count;
  };
  const auto is_negative = [&](const TableRow& row) { return row[column].starts_with('-'); };
  // These could be the first side's points, or the number of the side that won.
  const bool could_be_results =
      all_are("0 1 0.0 1.0 0.5") || (table.table().has_delimiter() && all_are("0 1 2"));
  return all_are("1 1.0") || (!could_be_results && std::ranges::any_of(table.sample(), is_small) &&
                              std::ranges::none_of(table.sample(), is_negative));
}

std::vector<Candidate> candidates_for(const MatchTable& table, const ColumnPair& sides) {
  CandidateFinder finder(table, sides);
  return is_told_the_result(table.wanted()) ? std::move(finder).as_flags_say()
                                            : std::move(finder).find();
}

}  // namespace tfvs::io
