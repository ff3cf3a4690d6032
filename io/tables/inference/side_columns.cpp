#include "tfvs/io/tables/inference/side_columns.hpp"

#include <algorithm>

#include "tfvs/io/tables/inference/rules.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using rules::Pairs;

class SideFinder {
 public:
  explicit SideFinder(const MatchTable& table) : table_(table) {
    for (std::size_t column = 0;
         column < table.width() && open_.size() < rules::max_columns_tried_as_sides; ++column) {
      if (rules::could_be_a_side(table, column)) open_.push_back(column);
    }
  }

  Pairs find() const {
    Pairs named = rules::sides_among_named(table_);
    const Pairs alike = by_content();
    const bool has_pool = !alike.empty() && draw_on_one_pool(alike[0]);
    const bool is_convincing =
        !named.empty() &&
        (rules::holds_names(table_, named[0]) ||
         (!has_pool && (named[0].is_of_sides() || named[0].kind != PairKind::sides)));
    if (is_convincing) return named;
    if (const auto pair = beside_the_winner(alike)) return {*pair};
    return named.empty() || has_pool ? alike : named;
  }

  ColumnPair as_flags_say() const {
    const Columns& wanted = table_.wanted();
    ColumnPair pair{table_.names().column_named(wanted.sides.at(0)),
                    table_.names().column_named(wanted.sides.at(1))};
    if (pair.first == pair.second)
      table_.source().fail(table_.top_line(),
                           "the two sides need two columns\n" + table_.names().list_of_columns());
    for (const ColumnPair& named : table_.pairs()) {
      if (named.first == pair.first && named.second == pair.second) pair = named;
      // The words of the header keep their meaning: H is still the home side.
      if (named.first == pair.second && named.second == pair.first && !wanted.winner_first &&
          is_told_by_words(named))
        pair = named;
    }
    pair.kind = wanted.winner_first ? PairKind::decisive : PairKind::sides;
    return pair;
  }

 private:
  bool is_told_by_words(const ColumnPair& pair) const {
    const Columns& wanted = table_.wanted();
    return wanted.scores.empty() && wanted.words.first_won.empty() &&
           wanted.words.second_won.empty() &&
           is_among(pair.first_word, words::sides_with_own_verdicts);
  }

  bool draw_on_one_pool(const ColumnPair& pair) const {
    return rules::holds_names(table_, pair) && rules::share_a_name(table_, pair);
  }

  bool could_be_sides(const ColumnPair& pair) const {
    return rules::could_be_sides(table_, pair, open_.size() == 2);
  }

  Pairs by_content() const {
    Pairs pairs;
    for (const std::size_t second : open_) {
      for (const std::size_t first : open_) {
        if (first < second && could_be_sides({first, second})) pairs.push_back({first, second});
      }
    }
    pairs = rules::sides_among_alike(table_, std::move(pairs));
    std::ranges::stable_sort(
        pairs, {}, [&](const ColumnPair& pair) { return rules::self_matches(table_, pair); });
    return pairs;
  }

  // One header says winner or loser, and the column is no verdict on two others.
  std::optional<ColumnPair> beside_the_winner(const Pairs& alike) const {
    if (std::ranges::any_of(
            alike, [&](const ColumnPair& pair) { return rules::has_verdict(table_, pair); }))
      return std::nullopt;
    for (const std::size_t column : open_) {
      const bool won = names_the_winner(table_.header()[column]);
      if (!won && table_[column].role != Role::loser) continue;
      Pairs pairs;
      for (const std::size_t other : open_) {
        const ColumnPair pair{won ? column : other, won ? other : column, PairKind::decisive};
        const bool is_named = names_an_opponent(table_.header()[other]) ||
                              table_[other].role == (won ? Role::loser : Role::result);
        const bool is_alike = open_.size() == 2 || draw_on_one_pool(pair);
        if (other != column && (is_named || is_alike) && could_be_sides(pair) &&
            10 * rules::self_matches(table_, pair) <= table_.sample().size())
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

std::vector<ColumnPair> possible_sides(const MatchTable& table) {
  const SideFinder finder(table);
  if (table.wanted().sides.size() == 2) return {finder.as_flags_say()};
  return finder.find();
}

}  // namespace tfvs::io
