#pragma once

// These helpers split and parse text for the file readers, and format text for messages.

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

/// The most lines that one message may have, so that the message fits on a screen.
inline constexpr std::size_t screen_lines = 48;
/// The most bytes that one message may have, so that the message fits on a screen.
inline constexpr std::size_t screen_bytes = 3900;

/// Steps through a text line by line. Each line is given without the white space at its ends.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  bool next();
  /// Moves to the next line that is not empty and does not begin with a character in
  /// `comment_marks`. Returns false if there is no such line.
  bool next_content(std::string_view comment_marks = "");
  std::string_view text() const { return line_; }
  std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

/// Returns the first line of `text` that is not empty and does not begin with a character in
/// `comment_marks`. The line is trimmed. Returns "" if there is no such line.
std::string_view first_content(std::string_view text, std::string_view comment_marks = "");

inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

/// Returns whether `text` is not empty and has only characters that occur in `characters`.
bool consists_of(std::string_view text, std::string_view characters);

/// Returns `text` without white space at either end. No-break and zero-width spaces are removed
/// too.
std::string_view trimmed(std::string_view text);

/// Removes the first word from `text` and returns that word. Words are separated by spaces and
/// tabs. Returns "" if no word is left.
std::string_view take_word(std::string_view& text);

std::size_t count_words(std::string_view text);

std::string ascii_lower(std::string_view text);

/// Returns whether `text` begins with `prefix`, ignoring case. `prefix` must be in lower case.
bool begins_as(std::string_view text, std::string_view prefix);

/// Returns whether `word` occurs in `words`, a list of words separated by spaces.
bool is_among(std::string_view word, std::string_view words);

/// Returns `text` with control characters and invalid UTF-8 written as \xNN, so that a terminal
/// shows these bytes and does not obey them. Control characters that occur in `kept` are left
/// unchanged.
std::string printable(std::string_view text, std::string_view kept = "");

/// Returns the number of columns that `text` takes on a terminal. `text` should have no control
/// characters.
std::size_t display_width(std::string_view text);

/// Prepares `text` for use in a message. Control characters are escaped, and anything beyond about
/// `most_bytes` bytes is replaced by "...".
std::string abridged(std::string_view text, std::size_t most_bytes = 80);

/// Returns `message` cut down to what fits on one screen, with the control characters in each line
/// escaped.
std::string fitted_to_screen(std::string_view message);

/// Returns `text` in quotation marks for use in a message. Control characters are escaped, and a
/// long text is cut short.
std::string in_quotes(std::string_view text);

/// Returns `text` as one word that is safe to paste into a shell, with quotes if they are needed.
std::string shell_word(const std::string& text);

/// Returns the command line that runs tfvs with the arguments `words`, quoted so that it can be
/// pasted into a shell.
std::string tfvs_command(const std::vector<std::string>& words);

/// Formats `number` with a noun, as in "1 row" or "2,000 rows". `one` is the noun's singular, and
/// `many` is its plural.
std::string counted(std::uint64_t number, const std::string& one, const std::string& many);

/// Formats `number` with commas between groups of three digits, as in "9,733,056".
std::string with_commas(std::uint64_t number);
std::string with_commas(const mpz_class& number);

/// Formats `number` to two significant digits, as in "0.042", "1,200" or "3.1e+19".
std::string roughly(double number);

/// Returns a hash of `text` that is the same on every machine. Files that tfvs has stored depend on
/// these values, so the function must not change.
std::uint64_t hash_of(std::string_view text);

/// Parses a string of digits, and returns nothing for any other text. A number that does not fit in
/// 64 bits gives the largest 64-bit value.
std::optional<std::uint64_t> parse_natural(std::string_view text);

/// Parses two natural numbers with `separator` between them, such as "7:5". Returns nothing for any
/// other text.
std::optional<std::pair<std::uint64_t, std::uint64_t>> parse_natural_pair(
    std::string_view text, std::string_view separator);

/// Parses natural numbers separated by commas, such as "9,9,1". An empty text gives an empty list,
/// and a malformed text gives nothing.
std::optional<std::vector<std::uint64_t>> parse_naturals(std::string_view text);

/// Returns a hint to append to an error message, such as `; did you mean "fvs"?`. The hint offers
/// the entry of `names` that is closest to `typed`. Returns "" if no entry is close.
std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names);

/// Parses a decimal such as 12, -0.25, 1,5 or 2e3 exactly. A comma is read as a decimal point.
/// Returns nothing for any other text.
std::optional<Rational> parse_decimal(std::string_view text);
/// Parses a decimal, or a fraction such as 7/3. Returns nothing if the text is malformed or the
/// number is negative.
std::optional<Rational> parse_fraction(std::string_view text);
/// Parses a number of seconds, written as a decimal or a fraction that is not negative. The result
/// is capped at 10^9, about 32 years, so that adding it to the clock cannot overflow.
std::optional<double> parse_seconds(std::string_view text);

}  // namespace tfvs::io
