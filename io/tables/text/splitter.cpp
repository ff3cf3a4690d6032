#include "tfvs/io/tables/text/splitter.hpp"

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// networkx ends each line of an edge list with {} or {'weight': 2}.
std::string_view weight_in_braces(std::string_view braces) {
  constexpr std::string_view opening = "{'weight':";
  if (braces == "{}") return "1";
  if (!braces.starts_with(opening) || braces.find(',') != npos) return braces;
  return trimmed(braces.substr(opening.size(), braces.size() - opening.size() - 1));
}

std::string_view without_padding(std::string_view text, char delimiter) {
  return text.substr(
      std::min(text.size(), text.find_first_not_of(delimiter == '\t' ? " " : " \t")));
}

bool ends_cell(std::string_view rest, char delimiter) {
  rest = without_padding(rest, delimiter);
  return rest.empty() || rest.front() == delimiter;
}

// For the rest of a line after a quotation mark that is not doubled: whether the cell goes on. It
// does if a later mark closes it or pairs with this one. That tells "Bob "Red" Jones" from
// "great" game.
bool stays_quoted(std::string_view rest, char delimiter) {
  bool is_paired = false;
  for (bool at_cell_start = false; !rest.empty(); rest.remove_prefix(1)) {
    if (rest.front() == '"') {
      if (at_cell_start) return false;
      if (ends_cell(rest.substr(1), delimiter)) return true;
      is_paired = !is_paired;
    }
    at_cell_start = rest.front() == delimiter || (at_cell_start && rest.front() == ' ');
  }
  return is_paired;
}

}  // namespace

std::size_t TableRow::width() const {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

std::size_t TableRow::filled() const {
  return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, std::string_view()));
}

std::string_view TableRow::first_filled() const {
  const auto found = std::ranges::find_if_not(cells, &std::string_view::empty);
  return found == cells.end() ? std::string_view() : *found;
}

Splitter::Splitter(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

void Splitter::take_line() {
  line_ = rest_.substr(0, rest_.find('\n'));
  rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
  ++number_;
}

bool Splitter::next_line() {
  while (!rest_.empty()) {
    take_line();
    if (!trimmed(line_).empty()) return true;
  }
  return false;
}

TableRow& Splitter::cut() {
  row_.line = number_;
  row_.cells.clear();
  row_.is_first_quoted = line_.starts_with('"');
  if (delimiter_ == ' ') {
    cut_at_spaces();
  } else if (delimiter_ == no_delimiter) {
    for (const char& c : trimmed(line_)) row_.cells.emplace_back(&c, 1);
  } else if (line_.find('"') != npos) {
    cut_quoted();
  } else {
    for (auto begin = line_.begin();;) {
      const auto end = std::find(begin, line_.end(), delimiter_);
      row_.cells.push_back(trimmed({begin, end}));
      if (end == line_.end()) break;
      begin = end + 1;
    }
  }
  return row_;
}

void Splitter::cut_at_spaces() {
  for (std::string_view rest = trimmed(line_); !rest.empty(); rest = trimmed(rest)) {
    if (!row_.cells.empty() && rest.starts_with("# ")) return;
    if (row_.cells.size() == 2 && rest.starts_with('{') && rest.ends_with('}'))
      return row_.cells.push_back(weight_in_braces(rest));
    std::size_t end = rest.starts_with('"') ? rest.find('"', 1) : npos;
    while (end != npos && end + 1 < rest.size() && rest[end + 1] != ' ' && rest[end + 1] != '\t')
      end = rest.find('"', end + 1);
    row_.cells.push_back(trimmed(end == npos ? take_word(rest) : rest.substr(1, end - 1)));
    if (end != npos) rest.remove_prefix(end + 1);
  }
}

void Splitter::cut_quoted() {
  unquoted_.clear();
  cell_ends_.clear();
  for (std::string_view rest = line_;; rest.remove_prefix(1)) {
    rest = without_padding(rest, delimiter_);
    if (rest.starts_with('"') && !take_quoted(rest)) {
      unclosed_ = row_.line;
      return;
    }
    const std::string_view plain = rest.substr(0, rest.find(delimiter_));
    unquoted_ += plain;
    cell_ends_.push_back(unquoted_.size());
    rest.remove_prefix(plain.size());
    if (rest.empty()) break;
  }
  std::size_t begin = 0;
  for (const std::size_t end : cell_ends_) {
    row_.cells.push_back(trimmed(std::string_view(unquoted_).substr(begin, end - begin)));
    begin = end;
  }
}

bool Splitter::take_quoted(std::string_view& rest) {
  rest.remove_prefix(1);
  for (bool has_inner_quotes = false;;) {
    const std::size_t quote = rest.find('"');
    unquoted_ += rest.substr(0, quote);
    if (quote == npos) {
      if (rest_.empty()) return false;
      unquoted_ += '\n';
      take_line();
      rest = line_;
      continue;
    }
    rest.remove_prefix(quote + 1);
    if (ends_cell(rest, delimiter_)) return true;
    if (rest.starts_with('"')) {
      rest.remove_prefix(1);
      // In "Bob "Red"", the last two marks close the nickname and the cell.
      if (has_inner_quotes && ends_cell(rest, delimiter_)) {
        unquoted_ += '"';
        return true;
      }
    } else if (!has_inner_quotes && !stays_quoted(rest, delimiter_)) {
      return true;
    } else {
      has_inner_quotes = true;
    }
    unquoted_ += '"';
  }
}

TableRow RowStore::keep(const TableRow& row) {
  std::string& text = texts_.emplace_back();
  for (const std::string_view cell : row.cells) text += cell;
  TableRow kept{row.line, {}, row.is_first_quoted};
  std::size_t begin = 0;
  for (const std::string_view cell : row.cells) {
    kept.cells.push_back(std::string_view(text).substr(begin, cell.size()));
    begin += cell.size();
  }
  return kept;
}

std::string csv_cell(std::string_view text) {
  if (text.find_first_of("\",;|\t\n#%") == npos && !text.starts_with(' ')) return std::string(text);
  std::string cell = "\"";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

}  // namespace tfvs::io
