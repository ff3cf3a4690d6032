#include "tfvs/io/notation/square.hpp"

#include <algorithm>

#include "tfvs/io/in_memory.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

std::optional<double> value_of(std::string_view word, bool has_signs) {
  if (word.size() == 1 && word[0] >= '0' && word[0] <= '9') return word[0] - '0';
  if (word == "+") return 1;
  if (word == "-" && has_signs) return -1;
  if (is_among(word, "- . * x X")) return 0;
  const std::optional<Rational> number = points_in(word);
  return number ? std::optional(number->get_d()) : std::nullopt;
}

}  // namespace

bool is_matrix_entry(std::string_view word) {
  return is_number(word) || value_of(word, false);
}

Instance read_square(const Source& source, std::size_t line, std::size_t order,
                     std::span<const std::string_view> entries) {
  source.require_order_in_limit(line, order);
  const bool has_signs = std::ranges::count(entries, "+") > 0;
  std::vector<double> wins;
  wins.reserve(entries.size());
  for (const std::string_view word : entries) {
    if (wins.size() % order == 0) source.options.stop.throw_if_requested();
    const std::optional<double> value = value_of(word, has_signs && wins.size() % (order + 1) != 0);
    if (!value)
      source.fail(line,
                  "the matrix that begins here has " + in_quotes(word) + ", which is not a number");
    wins.push_back(*value);
  }
  std::vector<std::string> names;
  for (std::size_t number = 1; number <= order; ++number) names.push_back(std::to_string(number));
  ReadOptions options = source.options;
  options.note = [&](const std::string& message) { source.note(message); };
  return source.at_line(line, [&] { return instance_of_wins(std::move(names), wins, options); });
}

}  // namespace tfvs::io
