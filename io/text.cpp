#include "tfvs/io/text.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <limits>

#include "tfvs/core/random.hpp"

namespace tfvs::io {
namespace {

// An object and no function, so that the algorithms which take it inline it.
constexpr auto is_blank = [](char c) { return c == ' ' || c == '\t'; };

bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

// Letters to insert, delete, replace or swap with a neighbour.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& least = cost[i][j] = i + j;
      if (i == 0 || j == 0) continue;
      least = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                        cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        least = std::min(least, cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

bool Lines::next() {
  if (rest_.empty()) return false;
  const std::size_t end = std::min(rest_.find('\n'), rest_.size());
  line_ = trimmed(rest_.substr(0, end));
  rest_.remove_prefix(std::min(end + 1, rest_.size()));
  ++number_;
  return true;
}

bool Lines::next_content(std::string_view comment_marks) {
  while (next()) {
    if (!line_.empty() && comment_marks.find(line_.front()) == npos) return true;
  }
  return false;
}

std::string_view first_content(std::string_view text, std::string_view comment_marks) {
  Lines lines(text);
  return lines.next_content(comment_marks) ? lines.text() : std::string_view();
}

bool consists_of(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == npos;
}

std::string_view trimmed(std::string_view text) {
  const auto is_plain = [](char c) { return c > ' ' && c <= '~'; };
  for (std::size_t before = 0; before != text.size();) {
    if (text.empty() || (is_plain(text.front()) && is_plain(text.back()))) break;
    before = text.size();
    for (const std::string_view space :
         {" ", "\t", "\u00a0", "\u200b", "\u202f", "\u3000", "\ufeff"}) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string_view take_word(std::string_view& text) {
  const auto* begin = std::find_if_not(text.begin(), text.end(), is_blank);
  const auto* end = std::find_if(begin, text.end(), is_blank);
  text = {end, text.end()};
  return {begin, end};
}

std::string ascii_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::size_t count_words(std::string_view text) {
  std::size_t words = 0;
  while (!take_word(text).empty()) ++words;
  return words;
}

bool begins_as(std::string_view text, std::string_view prefix) {
  return ascii_lower(text.substr(0, prefix.size())) == prefix;
}

bool is_among(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  for (std::size_t at = words.find(word); at != std::string_view::npos;
       at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

std::string printable(std::string_view text, std::string_view kept) {
  std::string shown;
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length =
        utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                         static_cast<utf8proc_ssize_t>(text.size()), &code);
    // Some programs end a line at U+2028 and U+2029, and XML has no room for U+FFFE and U+FFFF.
    const bool shows =
        length > 0 &&
        (utf8proc_category(code) != UTF8PROC_CATEGORY_CC || kept.find(text[0]) != npos) &&
        code != 0x2028 && code != 0x2029 && code != 0xfffe && code != 0xffff;
    const std::size_t taken = shows ? static_cast<std::size_t>(length) : 1;
    shown += shows ? std::string(text.substr(0, taken))
                   : fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
    text.remove_prefix(taken);
  }
  return shown;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length =
        utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                         static_cast<utf8proc_ssize_t>(text.size()), &code);
    width += length > 0 ? static_cast<std::size_t>(utf8proc_charwidth(code)) : 1;
    text.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
  }
  return width;
}

std::string abridged(std::string_view text, std::size_t most_bytes) {
  std::size_t length = std::min(text.size(), most_bytes);
  // Never inside a UTF-8 sequence, which has at most four bytes.
  while (length < std::min(text.size(), most_bytes + 3) &&
         (static_cast<unsigned char>(text[length]) & 0xc0U) == 0x80)
    ++length;
  return printable(text.substr(0, length)) + (length < text.size() ? "..." : "");
}

std::string fitted_to_screen(std::string_view message) {
  constexpr std::size_t most_line_bytes = 900;
  std::string fitted;
  for (std::size_t lines = 1;; ++lines) {
    const std::size_t end = message.find('\n');
    const std::string line =
        abridged(abridged(message.substr(0, end), most_line_bytes), most_line_bytes + 3);
    if (lines > screen_lines || fitted.size() + line.size() > screen_bytes) return fitted + "...";
    fitted += line;
    if (end == npos) return fitted;
    fitted += '\n';
    message.remove_prefix(end + 1);
  }
}

std::string in_quotes(std::string_view text) {
  return "\"" + abridged(text) + "\"";
}

std::string shell_word(const std::string& text) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '/' || c == '.' || c == '-' || c == '_' || c == ':' ||
           c == ',';
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return text;
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::optional<Rational> parse_fraction(std::string_view text) {
  const std::size_t slash = text.find('/');
  const auto above = parse_decimal(text.substr(0, slash));
  const auto below =
      slash == std::string::npos ? Rational(1) : parse_decimal(text.substr(slash + 1));
  if (!above || !below || *above < 0 || *below <= 0) return std::nullopt;
  return *above / *below;
}

std::optional<double> parse_seconds(std::string_view text) {
  const Rational longest = 1'000'000'000;
  const std::optional<Rational> value = parse_fraction(text);
  return value ? std::optional(std::min(*value, longest).get_d()) : std::nullopt;
}

std::string tfvs_command(const std::vector<std::string>& words) {
  std::string command = "tfvs";
  for (const std::string& word : words) command += " " + shell_word(word);
  return command;
}

std::string with_commas(const mpz_class& number) {
  std::string digits = number.get_str();
  for (std::size_t end = digits.size(); end > 3;) digits.insert(end -= 3, ",");
  return digits;
}

std::string with_commas(std::uint64_t number) {
  return with_commas(mpz_class(static_cast<unsigned long>(number)));
}

std::string roughly(double number) {
  if (number < 10 || number >= 1e15) return fmt::format("{:.2g}", number);
  std::uint64_t unit = 1;
  for (; number >= 99.5; unit *= 10) number /= 10;
  return with_commas(static_cast<std::uint64_t>(std::lround(number)) * unit);
}

std::string counted(std::uint64_t number, const std::string& one, const std::string& many) {
  return with_commas(number) + " " + (number == 1 ? one : many);
}

std::uint64_t hash_of(std::string_view text) {
  std::uint64_t hash = 0;
  for (const char c : text) hash = mix(hash, static_cast<unsigned char>(c));
  return hash;
}

std::optional<std::uint64_t> parse_natural(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (text.empty() || end != text.data() + text.size()) return std::nullopt;
  return error == std::errc() ? value : std::numeric_limits<std::uint64_t>::max();
}

std::optional<std::pair<std::uint64_t, std::uint64_t>> parse_natural_pair(
    std::string_view text, std::string_view separator) {
  const std::size_t at = text.find(separator);
  if (at == std::string_view::npos) return std::nullopt;
  const auto first = parse_natural(text.substr(0, at));
  const auto second = parse_natural(text.substr(at + separator.size()));
  return first && second ? std::optional(std::pair(*first, *second)) : std::nullopt;
}

std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names) {
  constexpr std::size_t max_length = 100;
  const std::string wanted = ascii_lower(typed.substr(0, max_length));
  std::size_t best = std::max<std::size_t>(wanted.size() / 3, 1) + 1;
  std::string hint;
  for (const std::string& name : names) {
    const std::string known = ascii_lower(name.substr(0, max_length));
    std::size_t distance = edit_distance(wanted, known);
    // A name cut short or spelt out is near too, but any plain slip is nearer.
    const bool overlaps = known.find(wanted) != std::string::npos || wanted.starts_with(known);
    if (hint.empty() && overlaps && std::min(known.size(), wanted.size()) >= 3) {
      distance = std::min(distance, best - 1);
    }
    if (distance >= best) continue;
    best = distance;
    hint = "; did you mean " + in_quotes(name) + "?";
  }
  return hint;
}

std::optional<Rational> parse_decimal(std::string_view text) {
  constexpr std::uint64_t max_exponent = 1000;
  const bool negative = take_sign(text);
  long exponent = 0;
  if (const std::size_t e = text.find_first_of("eE"); e != std::string_view::npos) {
    std::string_view power = text.substr(e + 1);
    const long sign = take_sign(power) ? -1 : 1;
    const auto magnitude = parse_natural(power);
    if (!magnitude || *magnitude > max_exponent) return std::nullopt;
    exponent = sign * static_cast<long>(*magnitude);
    text = text.substr(0, e);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find_first_of(".,"); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<long>(digits.size() - point);
  }
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit)) return std::nullopt;
  mpz_class value(digits, 10);
  if (negative) value = -value;
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned long>(std::labs(exponent)));
  return exponent < 0 ? fraction(value, scale) : Rational(value * scale);
}

std::optional<std::vector<std::uint64_t>> parse_naturals(std::string_view text) {
  std::vector<std::uint64_t> numbers;
  for (std::size_t begin = 0; begin <= text.size() && !text.empty();) {
    const std::size_t end = std::min(text.find(',', begin), text.size());
    const auto number = parse_natural(trimmed(text.substr(begin, end - begin)));
    if (!number) return std::nullopt;
    numbers.push_back(*number);
    begin = end + 1;
  }
  return numbers;
}

}  // namespace tfvs::io
