#include "tfvs/io/notation/nested_lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <nlohmann/json.hpp>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr std::string_view calls =
    "array np.array numpy.array matrix Matrix tensor DiGraph Digraph OutEdgeView OutEdgeDataView";
// The lists are held whole.
constexpr std::size_t max_items_and_lists = 20'000'000;
// More lines of text than these are the rows of a table.
constexpr std::size_t most_headings_in_a_row = 2;

// The text of a number up to max_input_order, for an item that the file does not spell out.
std::string_view numeral(std::size_t number) {
  static const std::vector<std::string> numerals = [] {
    std::vector<std::string> all;
    for (std::size_t one = 0; one <= max_input_order; ++one) all.push_back(std::to_string(one));
    return all;
  }();
  return numerals[number];
}

bool is_opening(std::string_view token) {
  return token == "[" || token == "(" || token == "{";
}

bool is_closing(std::string_view token) {
  return token == "]" || token == ")" || token == "}";
}

class ListParser {
 public:
  explicit ListParser(const Source& source)
      : source_(source), rest_(source.text), progress_(source.options, source.text) {}

  NestedLists parse() && {
    ListGroup loose;
    for (std::string_view token = next(); !token.empty(); token = next()) {
      if (follows_gap_) end_group(loose);
      if (token == "," || token == ";") continue;
      if (skip_heading(token)) {
        end_group(loose);
        continue;
      }
      if (!is_opening(token) && peek() == "=") {
        next();
        token = next();
        end_group(loose);
      }
      const bool is_call = is_among(token, calls) && peek() == "(";
      if (is_call) token = next();
      if (!is_opening(token) || !parse_list(token[0], loose, {}, 0, is_call)) return {};
      headings_in_a_row_ = 0;
    }
    end_group(loose);
    return {std::move(groups_), std::move(headings_)};
  }

 private:
  // A heading begins its line with a letter or #. It is the whole line if that has no bracket, or
  // else the words before a colon that a list of lists follows, as in `Solution 1: [(0, 1)]`.
  bool skip_heading(std::string_view first_token) {
    const bool is_word =
        std::isalpha(static_cast<unsigned char>(first_token[0])) != 0 || first_token[0] == '#';
    if (!is_word || !begins_line_ || headings_in_a_row_ == most_headings_in_a_row) return false;
    const std::string_view line = rest_.substr(0, rest_.find('\n'));
    const std::string_view words = line.substr(0, line.find_first_of("[({"));
    if (trimmed(words).ends_with('=')) return false;
    if (words.size() < line.size() &&
        !(trimmed(words).ends_with(':') &&
          is_opening(trimmed(line.substr(words.size() + 1)).substr(0, 1))))
      return false;
    headings_.add(line_, trimmed({first_token.data(), first_token.size() + words.size()}));
    ++headings_in_a_row_;
    rest_.remove_prefix(words.size());
    return true;
  }

  std::string_view next() {
    const std::string_view space = rest_.substr(0, rest_.find_first_not_of(" \t\n"));
    const auto line_ends = static_cast<std::size_t>(std::ranges::count(space, '\n'));
    line_ += line_ends;
    begins_line_ = line_ends > 0 || rest_.data() == source_.text.data();
    follows_gap_ = line_ends > 1;
    rest_.remove_prefix(space.size());
    const std::string_view token = rest_.substr(0, token_length());
    rest_.remove_prefix(token.size());
    if (!token.empty()) progress_.reach(token.data());
    return token == ":=" ? "=" : token;
  }

  std::size_t token_length() const {
    if (rest_.starts_with("->") || rest_.starts_with(":=")) return 2;
    const bool is_quoted = rest_.starts_with('"') || rest_.starts_with('\'');
    std::size_t length = is_quoted ? 1 : 0;
    for (; length < rest_.size() && rest_[length] != '\n'; ++length) {
      if (is_quoted && rest_[length] == rest_[0]) return length + 1;
      if (is_quoted && rest_[length] == '\\') ++length;
      if (!is_quoted && (std::string_view(" \t,;:=[](){}").find(rest_[length]) != npos ||
                         rest_.substr(length).starts_with("->")))
        break;
    }
    return std::max<std::size_t>(length, 1);
  }

  std::string_view peek() {
    const auto place = std::tuple(rest_, line_, begins_line_, follows_gap_);
    const std::string_view token = next();
    std::tie(rest_, line_, begins_line_, follows_gap_) = place;
    return token;
  }

  void end_group(ListGroup& group) {
    if (!group.empty()) groups_.push_back(std::move(group));
    group.clear();
  }

  void count_part() {
    if (++count_ > max_items_and_lists)
      source_.fail(line_,
                   fmt::format("lists in brackets may have at most {} parts; write this as CSV",
                               with_commas(max_items_and_lists)));
  }

  // GAP prints [2, 3, 4] as [ 2 .. 4 ]. `items` holds the first number, and the last is next.
  bool complete_range(std::vector<std::string_view>& items) {
    const std::uint64_t first = parse_natural(items[0]).value_or(0);
    const std::optional<std::uint64_t> last = parse_natural(next());
    if (!last || *last < first || *last > max_input_order) return false;
    for (std::uint64_t number = first + 1; number <= *last; ++number) {
      count_part();
      items.push_back(numeral(number));
    }
    return true;
  }

  // A call's other arguments, such as 3 or dtype=int, say nothing.
  bool parse_list(char bracket, ListGroup& siblings, std::string_view key, std::size_t depth,
                  bool is_call) {
    if (depth > max_nesting)
      source_.fail(line_, fmt::format("the brackets nest more than {} deep", max_nesting));
    const std::size_t groups_before = groups_.size();
    FlatList flat{line_, bracket, {}, key, depth == 0};
    ListGroup inner;
    std::string_view inner_key;
    for (std::string_view token = next(); !is_closing(token); token = next()) {
      if (token.empty()) return false;
      count_part();
      if (token == "{" && flat.items.size() == 2 && bracket == '(') {
        // The attributes of an edge of networkx.
        flat.items.emplace_back(peek() == "}" ? "None" : "{}");
        while (!token.empty() && token != "}") token = next();
      } else if (is_opening(token)) {
        if (!parse_list(token[0], inner, std::exchange(inner_key, {}), depth + 1, false))
          return false;
      } else if (token == ":") {
        if (flat.items.size() != 1) return false;
        inner_key = flat.items.back();
        flat.items.clear();
        if (!is_opening(peek())) return false;
      } else if (token == "->") {
        if (flat.items.size() != 1) return false;
        inner.push_back({line_, '(', {flat.items.back(), next()}});
        flat.items.clear();
      } else if (token == ".." && flat.items.size() == 1 && parse_natural(flat.items[0])) {
        if (!complete_range(flat.items)) return false;
      } else if (token == ";") {
        inner.push_back(std::exchange(flat, {line_, bracket}));
      } else if (token != ",") {
        flat.items.push_back(token);
      }
    }
    const bool has_lists = !inner.empty() || groups_.size() > groups_before;
    if (!has_lists) {
      siblings.push_back(std::move(flat));
      return true;
    }
    // In MATLAB's notation, the last row has no semicolon after it.
    if (!flat.items.empty() && !is_call) {
      if (inner.empty() || inner.back().items.size() != flat.items.size()) return false;
      inner.push_back(std::move(flat));
    }
    end_group(inner);
    return key.empty();
  }

  const Source& source_;
  std::string_view rest_;
  ReadProgress progress_;
  std::size_t line_ = 1;
  // Where the last token stands: at the start of its line, and below an empty line.
  bool begins_line_ = false;
  bool follows_gap_ = false;
  std::size_t count_ = 0;
  std::vector<ListGroup> groups_;
  SkippedLines headings_;
  std::size_t headings_in_a_row_ = 0;
};

}  // namespace

NestedLists parse_nested_lists(const Source& source) {
  return ListParser(source).parse();
}

std::string text_of_item(std::string_view item) {
  if (item.size() < 2 || (item[0] != '"' && item[0] != '\'') || item.back() != item[0])
    return std::string(item);
  if (const nlohmann::json json = nlohmann::json::parse(item, nullptr, false); json.is_string())
    return json;
  std::string text;
  for (std::size_t i = 1; i + 1 < item.size(); ++i) {
    if (item[i] == '\\' && std::string_view("\\'\"").find(item[i + 1]) != npos) ++i;
    text += item[i];
  }
  return text;
}

}  // namespace tfvs::io
