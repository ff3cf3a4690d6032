#include "tfvs/io/tables/inference/verdicts.hpp"

#include <algorithm>

#include "tfvs/io/tables/inference/rules.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Kind = Reading::Kind;

class VerdictFinder {
 public:
  VerdictFinder(const MatchTable& table, const ColumnPair& sides, std::size_t column, Role role)
      : table_(table),
        sides_(sides),
        column_(column),
        profile_(table[column]),
        role_(role),
        names_loser_(role == Role::loser || role == Role::some_loser),
        is_named_(role == Role::result || role == Role::some_result || names_loser_) {}

  std::vector<Candidate> find() && {
    if (profile_.filled == 0) return {};
    add_side_that_won();
    if (!found_.empty() || role_ == Role::harmless || role_ == Role::draw || role_ == Role::count)
      return std::move(found_);
    if (profile_.holds_scores()) add_score();
    if (rules::repeats_a_side(table_, column_, sides_))
      add_pointer(blank(true), role_ == Role::plain);
    if (profile_.has_few_values) add_words();
    if (found_.empty()) add_unreadable();
    return std::move(found_);
  }

 private:
  Reading blank(bool by_name) const {
    return {{sides_.first, sides_.second}, Kind::verdict, {column_}, by_name, names_loser_,
            table_.wanted().words};
  }

  // A name, or a word such as "left", points to a side. Only the header says if that won or lost.
  void add_pointer(Reading reading, bool is_evident) {
    found_.push_back({reading, is_named_    ? Support::stated
                               : is_evident ? Support::evident
                                            : Support::possible});
    if (is_named_ || is_evident) return;
    reading.names_loser = true;
    found_.push_back({reading});
  }

  // A score is written in the order of the columns, unless perhaps the home side comes second.
  void add_score() {
    Reading reading = blank(false);
    reading.kind = Kind::one_score;
    reading.names_loser = false;
    const bool is_flagged = is_told_the_result(table_.wanted());
    Support support = is_named_            ? Support::stated
                      : looks_like_times() ? Support::possible
                                           : Support::evident;
    if (is_flagged || sides_.first < sides_.second) return found_.push_back({reading, support});
    const std::string doubt = "the score in " + table_.names().name_of(column_) +
                              " may be either way round, as " +
                              table_.names().name_of(sides_.second) + " stands before " +
                              table_.names().name_of(sides_.first);
    found_.push_back({reading, support, doubt});
    std::swap(reading.sides[0], reading.sides[1]);
    found_.push_back({reading, support, doubt});
  }

  // Such as 15:30, 2020-21 or 2021-03.
  bool looks_like_times() const {
    return table_.mostly(column_, [&](const TableRow& row) {
      const std::string_view cell = row[column_];
      return cell.find('-') == 4 ||
             (cell.size() >= 4 && cell[cell.size() - 3] == ':' && cell[cell.size() - 2] < '6');
    });
  }

  Reading sorted_by(
      const std::function<std::optional<MatchOutcome>(const std::string&)>& meaning) const {
    Reading reading = blank(false);
    const ResultWords& told = table_.wanted().words;
    for (const std::string& value : profile_.values) {
      const auto has = [&](const std::vector<std::string>& words) {
        return std::ranges::any_of(words, [&](const std::string& word) {
          return ascii_lower(word) == ascii_lower(value);
        });
      };
      if (has(told.first_won) || has(told.second_won) || has(told.drawn) || has(told.unplayed))
        continue;
      const std::optional<MatchOutcome> outcome = meaning(ascii_lower(value));
      if (outcome == MatchOutcome::first_won) reading.words.first_won.push_back(value);
      if (outcome == MatchOutcome::second_won) reading.words.second_won.push_back(value);
      if (outcome == MatchOutcome::draw) reading.words.drawn.push_back(value);
    }
    return reading;
  }

  // How many of the column's different values it understands.
  std::size_t understood(const Reading& reading) const {
    TableRow row{.cells = std::vector<std::string_view>(table_.width())};
    return static_cast<std::size_t>(
        std::ranges::count_if(profile_.values, [&](const std::string& value) {
          row.cells[column_] = value;
          return reading.outcome(row) != MatchOutcome::unreadable;
        }));
  }

  struct Wording {
    Reading reading;
    /// It goes with the headers of the sides, as H and A go with home and away.
    bool belongs;
    /// It says who won, and does not only point to a side.
    bool speaks;
  };

  std::vector<Wording> wordings() const {
    std::vector<Wording> all;
    const auto add = [&](const auto& is_first, const auto& is_second, bool belongs, bool speaks) {
      const Reading reading =
          sorted_by([&](const std::string& word) -> std::optional<MatchOutcome> {
            if (is_first(word)) return MatchOutcome::first_won;
            if (is_second(word)) return MatchOutcome::second_won;
            return abbreviates_draw(word) ? std::optional(MatchOutcome::draw) : std::nullopt;
          });
      const ResultWords& told = table_.wanted().words;
      if (reading.words.first_won != told.first_won || reading.words.second_won != told.second_won)
        all.push_back({reading, belongs, speaks});
    };
    const auto is_header_of = [&](std::size_t side) {
      return [key = header_key(table_.header()[side])](const std::string& word) {
        return !key.empty() && header_key(word) == key;
      };
    };
    const auto is_in = [](std::string_view words) {
      return [words](const std::string& word) {
        return is_among(word.ends_with(".0") ? word.substr(0, word.size() - 2) : word, words);
      };
    };
    add(is_header_of(sides_.first), is_header_of(sides_.second), true, false);
    for (const VerdictWords& words : words::verdicts) {
      const bool speaks = words.sides.empty();
      const bool belongs =
          speaks ? is_among(sides_.first_word, words::own_side) : words.sides == sides_.first_word;
      if (words.sides == "a" && sides_.first_word == "home") continue;
      if (words.sides == "x" && !belongs) continue;
      if (!is_named_ && profile_.holds_numbers()) continue;
      add(is_in(words.first), is_in(words.second), belongs,
          speaks || (belongs && words.sides == "home"));
    }
    return all;
  }

  void add_words() {
    if (add_points_of_first()) return;
    std::vector<Wording> all = wordings();
    const auto rank = [&](const Wording& one) {
      return std::pair(understood(one.reading), one.belongs);
    };
    if (all.empty()) return;
    const auto best = rank(*std::ranges::max_element(all, {}, rank));
    if (2 * best.first < profile_.values.size() && (role_ != Role::result || !found_.empty()))
      return;
    // Names such as A and B are verdict words too.
    if (!found_.empty() && best.first < profile_.values.size()) return;
    for (Wording& one : all) {
      if (rank(one) != best) continue;
      if (one.speaks && !one.belongs) one.reading.names_loser = false;
      const bool is_in_order =
          sides_.first < sides_.second || one.belongs || is_told_the_result(table_.wanted());
      add_pointer(one.reading, one.speaks || role_ == Role::plain);
      if (is_in_order || found_.back().support == Support::possible) continue;
      found_.back().doubt =
          "the words in " + table_.names().name_of(column_) + " may speak of either side";
      found_.push_back(found_.back());
      std::swap(found_.back().reading.words.first_won, found_.back().reading.words.second_won);
    }
  }

  // With 0.5 or -1 among them, the numbers are the first side's. 1 and 0 alone might number the
  // sides.
  bool add_points_of_first() {
    const auto has = [&](const Rational& number) {
      return std::ranges::any_of(
          profile_.values, [&](const std::string& value) { return points_in(value) == number; });
    };
    const bool is_signed = has(-1);
    const Rational lost = is_signed ? -1 : 0;
    const Rational drawn = is_signed ? Rational(0) : Rational(1, 2);
    const Reading reading = sorted_by([&](const std::string& word) -> std::optional<MatchOutcome> {
      const std::optional<Rational> points = points_in(word);
      if (points == 1 || points == lost)
        return points == 1 ? MatchOutcome::first_won : MatchOutcome::second_won;
      return points == drawn ? std::optional(MatchOutcome::draw) : std::nullopt;
    });
    if (!is_among(header_key(table_.header()[column_]), words::points_of_first) ||
        role_ != Role::result || !(is_signed || has(drawn)) ||
        understood(reading) < profile_.values.size() || sides_.first > sides_.second) {
      return false;
    }
    found_.push_back({reading, Support::stated});
    return true;
  }

  // As a_won or home_win. Its "false" may hide a draw, so any other result goes first.
  void add_side_that_won() {
    const std::optional<std::string> who = who_won_in(table_.header()[column_]);
    const ResultWords& told = table_.wanted().words;
    if (!who || !profile_.holds_truths() || !told.first_won.empty() || !told.second_won.empty())
      return;
    const auto is_side = [&](std::size_t side, const std::string& word) {
      if (*who == header_key(table_.header()[side])) return !who->empty();
      if (who->empty()) return is_among(word, words::own_side);
      if (word.empty() || !who->ends_with(word)) return *who == word + sides_.stem;
      const std::string before = who->substr(0, who->size() - word.size());
      return before.empty() || sides_.stem.starts_with(before) ||
             is_among(before, words::before_a_side);
    };
    const bool is_first = is_side(sides_.first, sides_.first_word);
    if (is_first == is_side(sides_.second, sides_.second_word)) return;
    const Reading reading = sorted_by([&](const std::string& word) {
      return truth_in(word) == is_first ? MatchOutcome::first_won : MatchOutcome::second_won;
    });
    found_.push_back({reading, Support::evident});
  }

  // Flags can say what its words mean.
  void add_unreadable() {
    const std::size_t most_words = profile_.holds_numbers() ? 3 : 4;
    const bool is_exactly_named = role_ == Role::result || role_ == Role::loser;
    if (!is_exactly_named && (!profile_.has_few_values || profile_.values.size() > most_words))
      return;
    const ResultWords& told = table_.wanted().words;
    const bool is_settled =
        is_told_the_result(table_.wanted()) ||
        (is_exactly_named && told.first_won.size() + told.second_won.size() > 0);
    Reading reading = blank(!profile_.holds_numbers());
    const bool has_only_draws = is_exactly_named && profile_.has_few_values &&
                                understood(reading) == profile_.values.size();
    found_.push_back(
        {reading,
         is_settled       ? Support::stated
         : has_only_draws ? Support::evident
                          : Support::possible,
         is_exactly_named && !is_settled && !has_only_draws
             ? "cannot tell what the cells of " + table_.names().name_of(column_) + " mean"
             : ""});
  }

  const MatchTable& table_;
  const ColumnPair& sides_;
  std::size_t column_;
  const ColumnProfile& profile_;
  Role role_;
  bool names_loser_;
  bool is_named_;
  std::vector<Candidate> found_;
};

}  // namespace

std::vector<Candidate> verdicts_in(const MatchTable& table, const ColumnPair& sides,
                                   std::size_t column, Role role) {
  return VerdictFinder(table, sides, column, role).find();
}

}  // namespace tfvs::io
