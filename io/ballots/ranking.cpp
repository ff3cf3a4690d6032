#include "tfvs/io/ballots/ranking.hpp"

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

std::vector<RankedName> split_ranking(std::string_view text, bool commas_separate_ranks) {
  std::vector<RankedName> names;
  bool is_in_braces = false;
  for (std::uint32_t rank = 0;;) {
    text = trimmed(text);
    if (text.starts_with('{') && !std::exchange(is_in_braces, true)) text.remove_prefix(1);
    const std::size_t end =
        find_unquoted(text, commas_separate_ranks || is_in_braces ? ">=~," : ">=~");
    std::string_view name = trimmed(text.substr(0, end));
    if (name.ends_with('}') && std::exchange(is_in_braces, false)) name.remove_suffix(1);
    names.push_back({trimmed(name), rank});
    if (end == npos) return names;
    if (text[end] == '>' || (text[end] == ',' && !is_in_braces)) ++rank;
    text.remove_prefix(end + 1);
  }
}

std::optional<Rational> rating_in(std::string_view entry) {
  const std::size_t slash = entry.rfind('/');
  return slash == npos ? std::nullopt : parse_decimal(trimmed(entry.substr(slash + 1)));
}

// Takes the ratings off the names. They decide the ranks, unless signs between the names do.
std::vector<RankedName> parse_rated(std::string_view text) {
  std::vector<RankedName> names = split_ranking(text, true);
  if (find_unquoted(text, ",") != npos) {
    const auto rating = [](const RankedName& one) { return rating_in(one.name).value_or(0); };
    std::ranges::stable_sort(names, std::greater(), rating);
    for (std::size_t i = 0; i < names.size(); ++i) {
      const bool is_tied = i > 0 && rating(names[i]) == rating(names[i - 1]);
      names[i].rank = is_tied ? names[i - 1].rank : static_cast<std::uint32_t>(i);
    }
  }
  for (RankedName& one : names) one.name = trimmed(one.name.substr(0, one.name.rfind('/')));
  return names;
}

}  // namespace

std::size_t find_unquoted(std::string_view text, std::string_view characters) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (characters.find(text[at]) != npos) return at;
    if (text[at] != '[' && text[at] != '"') continue;
    const std::size_t end = text.find(text[at] == '[' ? ']' : '"', at + 1);
    if (end == npos) return text.find_first_of(characters, at);
    at = end;
  }
  return npos;
}

std::string_view unquoted_name(std::string_view name) {
  const bool is_quoted = name.size() > 1 && ((name.front() == '[' && name.back() == ']') ||
                                             (name.front() == '"' && name.back() == '"'));
  return is_quoted ? trimmed(name.substr(1, name.size() - 2)) : name;
}

bool has_preference(std::string_view text) {
  const std::size_t sign = find_unquoted(text, "<>");
  return sign != npos && text[sign] == '>' && sign > 0 && sign + 1 < text.size() &&
         text[sign - 1] != '-' && text[sign - 1] != '=' && text[sign + 1] != '=';
}

bool is_rated(std::string_view text) {
  return text.find('/') != npos &&
         std::ranges::all_of(split_ranking(text, true),
                             [](const RankedName& one) { return rating_in(one.name).has_value(); });
}

std::vector<RankedName> parse_ranking(std::string_view text, bool commas_separate_ranks) {
  std::vector<RankedName> names =
      is_rated(text) ? parse_rated(text) : split_ranking(text, commas_separate_ranks);
  for (RankedName& one : names) one.name = unquoted_name(one.name);
  return names;
}

}  // namespace tfvs::io
