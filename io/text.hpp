#pragma once

// What all readers share.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tfvs/core/error.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::io {

inline constexpr std::size_t npos = std::string_view::npos;

/// The size of a screen, and so of the longest message.
inline constexpr std::size_t screen_lines = 48;
inline constexpr std::size_t screen_bytes = 3900;

/// Walks a text line by line, trimmed.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  bool next();
  /// Moves on to a line that is not empty, and does not begin with one of `comment_marks`.
  bool next_content(std::string_view comment_marks = "");
  std::string_view text() const { return line_; }
  std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

/// The first line at which Lines::next_content would stop. Empty if there is none.
std::string_view first_content(std::string_view text, std::string_view comment_marks = "");

inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

/// Whether the text is not empty, and has no character outside `characters`.
bool consists_of(std::string_view text, std::string_view characters);

/// The text without white space at either end, be it plain, no-break or zero-width.
std::string_view trimmed(std::string_view text);

/// Takes the next run of characters other than space and tab off the front. Empty at the end.
std::string_view take_word(std::string_view& text);

std::size_t count_words(std::string_view text);

std::string ascii_lower(std::string_view text);

/// Whether the text begins with `prefix`, in any case. `prefix` is in lower case.
bool begins_as(std::string_view text, std::string_view prefix);

/// Whether `word` is one of the space-separated `words`.
bool is_among(std::string_view word, std::string_view words);

/// The text with control characters and broken UTF-8 written as \xNN, so that a terminal shows them
/// and does not obey them. The characters in `kept` stay as they are.
std::string printable(std::string_view text, std::string_view kept = "");

/// The number of columns that printable text takes on a terminal.
std::size_t display_width(std::string_view text);

/// The text for a message: printable, and cut short if it is long.
std::string abridged(std::string_view text, std::size_t most_bytes = 80);

/// A whole message with each line printable, cut down to what a screen holds.
std::string fitted_to_screen(std::string_view message);

/// The abridged text in quotation marks.
std::string in_quotes(std::string_view text);

/// The text as one word that is safe to paste into a shell.
std::string shell_word(const std::string& text);

/// The call of tfvs with these words after its name, as it can be pasted into a shell.
std::string tfvs_command(const std::vector<std::string>& words);

/// A number with its noun, such as "1 row" or "2,000 rows".
std::string counted(std::uint64_t number, const std::string& one, const std::string& many);

/// A number in groups of three digits, such as "9,733,056".
std::string with_commas(std::uint64_t number);
std::string with_commas(const mpz_class& number);

/// A measured number to two digits, such as "0.042", "1,200" or "3.1e+19".
std::string roughly(double number);

/// A hash that is the same on every machine. Stored files depend on it.
std::uint64_t hash_of(std::string_view text);

/// Parses a string of digits. A number beyond 64 bits comes out as the largest that fits.
std::optional<std::uint64_t> parse_natural(std::string_view text);

/// The numbers on the two sides of `separator`, as in 7:5.
std::optional<std::pair<std::uint64_t, std::uint64_t>> parse_natural_pair(
    std::string_view text, std::string_view separator);

/// Natural numbers with commas between them, such as "9,9,1". An empty text has none.
std::optional<std::vector<std::uint64_t>> parse_naturals(std::string_view text);

/// A hint such as `; did you mean "fvs"?`, for the nearest of `names`. Empty if none is near.
std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names);

/// An exact decimal such as 12, -0.25, 1,5 or 2e3. A comma is read as a decimal point.
std::optional<Rational> parse_decimal(std::string_view text);
/// A decimal or a fraction such as 7/3, which is not negative.
std::optional<Rational> parse_fraction(std::string_view text);
/// Reads a number of seconds that is written as for parse_fraction(). The result is at most 10^9,
/// about 32 years, so that adding it to the clock cannot overflow.
std::optional<double> parse_seconds(std::string_view text);

}  // namespace tfvs::io
