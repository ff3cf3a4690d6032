#include "tfvs/io/tables/text/cells.hpp"

#include <algorithm>
#include <vector>

#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr std::size_t longest_word = 24;

// "Both_bad" is "bothbad".
std::string squeezed(std::string_view cell) {
  std::string word = ascii_lower(cell.substr(0, longest_word));
  std::erase_if(word, [](char c) { return c == ' ' || c == '_' || c == '.'; });
  return word;
}

}  // namespace

bool is_number(std::string_view cell) {
  if (cell.empty()) return false;
  if (!is_digit(cell.back()) && cell.back() != '.') return cell == "½";
  if (cell[0] == '-' || cell[0] == '+') cell.remove_prefix(1);
  const auto digits = static_cast<std::size_t>(std::ranges::count_if(cell, is_digit));
  if (digits == 0 || digits == cell.size()) return digits > 0;
  if (digits + 1 == cell.size() && cell.find_first_of(".,") != npos) return true;
  return (is_digit(cell[0]) || cell[0] == '.') && cell.find_first_of("eE") != npos &&
         parse_decimal(cell);
}

bool is_date(std::string_view cell) {
  const std::string_view day = cell.substr(0, cell.find_first_of(" T"));
  if (day.size() < 6 || day.size() > 10 || !is_digit(day.front()) || !is_digit(day.back()))
    return false;
  const char mark = *std::find_if_not(day.begin(), day.begin() + 4, is_digit);
  return (mark == '-' || mark == '/' || mark == '.') && std::ranges::count(day, mark) == 2 &&
         static_cast<std::size_t>(std::ranges::count_if(day, is_digit)) + 2 == day.size();
}

bool looks_like_packed_date(std::string_view cell) {
  return cell.size() == 8 && looks_like_year(cell.substr(0, 4)) && cell.substr(4, 2) < "13" &&
         cell.substr(6) < "32";
}

bool looks_like_year(std::string_view cell) {
  return cell.size() == 4 && cell >= "1800" && cell < "2200";
}

std::optional<bool> truth_in(std::string_view cell) {
  if (cell.size() > 5) return std::nullopt;
  const std::string word = ascii_lower(cell);
  if (is_among(word, words::yes)) return true;
  if (is_among(word, words::no)) return false;
  return std::nullopt;
}

std::optional<Rational> points_in(std::string_view cell) {
  const Rational half(1, 2);
  if (cell == "1/2" || cell == "½") return half;
  if (const std::string_view mark = "½"; cell.ends_with(mark)) {
    const auto whole = parse_natural(cell.substr(0, cell.size() - mark.size()));
    return whole ? std::optional<Rational>(static_cast<unsigned long>(*whole) + half)
                 : std::nullopt;
  }
  if (is_number(cell)) return parse_decimal(cell);
  if (const std::string_view minus = "−"; cell.starts_with(minus))
    return parse_decimal("-" + std::string(cell.substr(minus.size())));
  if (cell.size() < 4) return std::nullopt;
  const std::optional<bool> truth = truth_in(cell);
  return truth ? std::optional<Rational>(*truth ? 1 : 0) : std::nullopt;
}

MatchOutcome outcome_of_points(std::string_view first, std::string_view second) {
  const auto compare = [](const auto& a, const auto& b) {
    if (!a || !b) return MatchOutcome::unreadable;
    if (*a == *b) return MatchOutcome::draw;
    return *a > *b ? MatchOutcome::first_won : MatchOutcome::second_won;
  };
  if (first.size() + second.size() < 19) {
    const MatchOutcome plain = compare(parse_natural(first), parse_natural(second));
    if (plain != MatchOutcome::unreadable) return plain;
  }
  return compare(points_in(first), points_in(second));
}

MatchOutcome outcome_of_score(std::string_view cell) {
  if (cell.empty() || (!is_digit(cell[0]) && cell[0] != '.' && !cell.starts_with("½")))
    return MatchOutcome::unreadable;
  // A half-time score may follow in brackets.
  if (cell.ends_with(')')) {
    const std::size_t bracket = cell.find('(');
    if (bracket == npos || bracket != cell.rfind('(') ||
        !is_score(cell.substr(bracket + 1, cell.size() - bracket - 2))) {
      return MatchOutcome::unreadable;
    }
    cell = cell.substr(0, bracket);
  }
  for (const std::string_view dash : {"-", "–", "—", "−", ":"}) {
    const std::size_t at = cell.find(dash);
    if (at == npos) continue;
    const std::string_view second = trimmed(cell.substr(at + dash.size()));
    if (second.starts_with('-')) break;
    return outcome_of_points(trimmed(cell.substr(0, at)), second);
  }
  return MatchOutcome::unreadable;
}

MatchOutcome outcome_of_shootout(std::string_view cell) {
  if (!cell.ends_with(')')) return MatchOutcome::unreadable;
  std::vector<std::uint64_t> numbers;
  while (!cell.empty()) {
    const std::string_view digits = cell.substr(0, cell.find_first_not_of("0123456789"));
    if (!digits.empty()) numbers.push_back(*parse_natural(digits));
    cell.remove_prefix(std::max<std::size_t>(digits.size(), 1));
  }
  if (numbers.size() != 4 || numbers[2] == numbers[3] ||
      std::max(numbers[2], numbers[3]) <= numbers[0])
    return MatchOutcome::unreadable;
  return numbers[2] > numbers[3] ? MatchOutcome::first_won : MatchOutcome::second_won;
}

bool means_draw(std::string_view cell) {
  const std::string word = squeezed(cell);
  return word.starts_with("tie(") || word.starts_with("draw(") || is_among(word, words::drawn);
}

bool abbreviates_draw(std::string_view cell) {
  return cell.size() == 1 && is_among(ascii_lower(cell), words::drawn_in_short);
}

bool means_unplayed(std::string_view cell) {
  if (cell.empty() || is_digit(cell[0])) return cell.empty();
  return is_among(squeezed(cell), words::unplayed);
}

bool means_nobody(std::string_view cell) {
  if (cell.size() <= 4 && !cell.empty() && !is_digit(cell.back()) &&
      is_among(cell, words::nobody)) {
    return true;
  }
  // Also the rule under the header of a Markdown table.
  return cell.empty() ||
         ((cell[0] == '-' || cell[0] == ':') && cell.find_first_not_of("-:") == npos);
}

}  // namespace tfvs::io
